package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Credentials;
import dev.waymark.annotation.Use;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.processor.model.CredentialsModel;
import dev.waymark.processor.model.GuardRecord;
import dev.waymark.processor.read.compiler.Scope;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * A router repeats the annotations of the class that its application lists, and may be given an
 * instance of a subclass. This finds what it would then leave out, both for the compiler's report
 * and for the router's own check.
 */
final class LostGuards {

  /** An annotation that would have no effect, and the type or method that it holds for. */
  record Lost(Element place, Composition.Found guard) {}

  private LostGuards() {}

  /** Returns the annotations of a kind that the routes of {@code listed} have only in a subtype. */
  static List<Lost> onRoutes(
      Scope scope, TypeElement type, TypeElement listed, Class<? extends Annotation> kind) {
    List<Inheritance.Handler> handlers = Inheritance.handlers(scope, listed);
    if (handlers.isEmpty()) {
      return List.of();
    }
    Lineage whole = Lineage.of(scope, type);
    Lineage known = Lineage.of(scope, listed);
    Set<Element> places = new LinkedHashSet<>();
    for (TypeElement declaring :
        handlers.stream().map(Inheritance.Handler::declaring).distinct().toList()) {
      List<TypeElement> around = known.around(declaring);
      whole.around(declaring).stream().filter(each -> !around.contains(each)).forEach(places::add);
    }
    for (Inheritance.Handler handler : handlers) {
      List<? extends Element> versions = known.versionsOf(handler.method());
      whole.versionsOf(handler.method()).stream()
          .filter(each -> !versions.contains(each))
          .forEach(places::add);
    }
    return places.stream()
        .flatMap(
            place ->
                Composition.find(scope, place, kind).stream().map(found -> new Lost(place, found)))
        .toList();
  }

  /** Returns nothing if any supertype may be listed in the place of this type. */
  static Optional<GuardRecord.Addition> of(Scope scope, TypeElement type) {
    Optional<CredentialsModel> credentials = credentialsOf(scope, type);
    Class<?> lost = null;
    List<String> sufficient = new ArrayList<>();
    for (TypeElement parent : Lineage.of(scope, type).types()) {
      if (parent.equals(type) || Composition.isLeaf(parent)) {
        continue;
      }
      if (!onRoutes(scope, type, parent, Use.class).isEmpty()) {
        lost = Use.class;
      } else if (credentials.isPresent() && !credentials.equals(credentialsOf(scope, parent))) {
        lost = lost == null ? Credentials.class : lost;
      } else {
        sufficient.add(scope.elements().getBinaryName(parent).toString());
      }
    }
    return Optional.ofNullable(lost)
        .map(annotation -> new GuardRecord.Addition(annotation.getSimpleName(), sufficient));
  }

  /** Only built-in authentication is told its credentials. The scheme's name changes no request. */
  private static Optional<CredentialsModel> credentialsOf(Scope scope, TypeElement type) {
    if (scope.asSupertype(type.asType(), BearerAuth.class).isEmpty()
        && scope.asSupertype(type.asType(), BasicAuth.class).isEmpty()) {
      return Optional.empty();
    }
    return CredentialsReader.read(scope, scope.hierarchy(type.asType()))
        .filter(CredentialsModel::declared)
        .map(read -> new CredentialsModel(read.place(), read.key(), read.optional(), "", true));
  }
}
