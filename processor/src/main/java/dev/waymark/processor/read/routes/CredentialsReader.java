package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Credentials;
import dev.waymark.annotation.Provides;
import dev.waymark.http.Middleware;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.processor.model.CredentialsModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads where a middleware finds credentials: from {@code @Credentials}, or its superclass. */
final class CredentialsReader {
  private CredentialsReader() {}

  /** Takes a middleware's class with its supertypes, each after its own supertypes. */
  static Optional<CredentialsModel> read(Scope scope, List<DeclaredType> hierarchy) {
    Optional<CredentialsModel> found = Optional.empty();
    for (DeclaredType type : hierarchy) {
      if (Scope.is(type, BasicAuth.class) || Scope.is(type, BearerAuth.class)) {
        String scheme = Scope.is(type, BasicAuth.class) ? "Basic" : "Bearer";
        found =
            Optional.of(
                new CredentialsModel(CredentialsModel.Place.SCHEME, scheme, false, "", false));
      }
      Optional<Mirror> annotation = Mirror.find(type.asElement(), Credentials.class);
      if (annotation.isPresent()) {
        found = refine(scope, found, annotation.get());
      }
    }
    return found;
  }

  /** Checks the annotation where it stands, whether or not an application uses the class. */
  static void check(Scope scope, TypeElement type) {
    Mirror annotation = Mirror.find(type, Credentials.class).orElse(null);
    if (annotation == null) {
      return;
    }
    if (scope.asSupertype(type.asType(), Middleware.class).isEmpty()) {
      scope.misplaced(annotation, "the type is no Middleware");
      return;
    }
    List<DeclaredType> hierarchy = scope.hierarchy(type.asType());
    boolean builtIn =
        hierarchy.stream()
            .anyMatch(each -> Scope.is(each, BasicAuth.class) || Scope.is(each, BearerAuth.class));
    if (read(scope, hierarchy).filter(CredentialsModel::optional).isPresent()
        && !builtIn
        && Mirror.isOn(type, Provides.class)) {
      invalid(
          scope,
          annotation.origin("optional"),
          "optional credentials give no principal for certain, as @Provides promises",
          "Remove one of the two");
    }
  }

  private static Optional<CredentialsModel> refine(
      Scope scope, Optional<CredentialsModel> inherited, Mirror annotation) {
    List<CredentialsModel.Place> set =
        Stream.of(CredentialsModel.Place.values())
            .filter(place -> annotation.isSet(element(place)))
            .toList();
    if (set.size() > 1 || (set.isEmpty() && inherited.isEmpty())) {
      return invalid(
          scope,
          annotation.origin(),
          "credentials are in one place",
          "Set just one of scheme, header and cookie");
    }
    CredentialsModel.Place place = set.isEmpty() ? inherited.orElseThrow().place() : set.get(0);
    String key = set.isEmpty() ? inherited.orElseThrow().key() : annotation.string(element(place));
    String name =
        annotation.isSet("name") || !set.isEmpty()
            ? annotation.string("name")
            : inherited.orElseThrow().schemeName();
    if (!Ascii.isToken(key)) {
      return invalid(
          scope,
          annotation.origin(element(place)),
          Quoting.brief(key) + " cannot name a " + element(place),
          "Use ASCII letters, digits and dashes");
    } else if (!name.matches("[\\w.-]*")) {
      return invalid(
          scope,
          annotation.origin("name"),
          Quoting.brief(name) + " cannot name a security scheme",
          "Use ASCII letters, digits and dashes");
    }
    return Optional.of(new CredentialsModel(place, key, annotation.flag("optional"), name, true));
  }

  private static String element(CredentialsModel.Place place) {
    return place.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<CredentialsModel> invalid(
      Scope scope, Origin origin, String reason, String fix) {
    return scope.fail(origin, ErrorCode.INVALID_CREDENTIALS, reason, fix);
  }
}
