package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Use;
import dev.waymark.http.ContextProvider;
import dev.waymark.processor.model.AnnotationModel;
import dev.waymark.processor.model.CredentialsModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.AnnotationValues;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads the middleware that an annotation lists, with what each provides and requires. */
final class MiddlewareReader {
  private static final Set<String> RUN_BY_THE_ROUTER = Set.of("handle", "authenticate");

  private MiddlewareReader() {}

  static List<MiddlewareModel> read(Access access, Mirror annotation, String element) {
    return read(access, annotation, element, List.of());
  }

  /** Reads each {@code @Use} that holds for a type or a method. */
  static List<MiddlewareModel> usedBy(Access access, Element element) {
    return Composition.find(access.scope(), element, Use.class).stream()
        .flatMap(use -> read(access, use.annotation(), "value", use.through()).stream())
        .toList();
  }

  private static List<MiddlewareModel> read(
      Access access, Mirror annotation, String element, List<Mirror> through) {
    return annotation.list(element, TypeMirror.class).stream()
        .flatMap(
            named ->
                access.instance(named).map(found -> read(access, found, named, through)).stream())
        .toList();
  }

  private static MiddlewareModel read(
      Access access, Instance instance, Located<TypeMirror> named, List<Mirror> through) {
    Scope scope = access.scope();
    Set<ClassName> provides = new LinkedHashSet<>();
    Set<ClassName> requires = new LinkedHashSet<>();
    Set<ClassName> supertypes = new LinkedHashSet<>();
    List<DeclaredType> hierarchy = scope.hierarchy(named.value());
    Optional<CredentialsModel> credentials = CredentialsReader.read(scope, hierarchy);
    List<ExecutableElement> methods = new ArrayList<>();
    for (DeclaredType type : hierarchy) {
      ElementFilter.methodsIn(type.asElement().getEnclosedElements()).stream()
          .filter(method -> RUN_BY_THE_ROUTER.contains(method.getSimpleName().toString()))
          .forEach(methods::add);
      supertypes.add(ClassName.get((TypeElement) type.asElement()));
      provides.addAll(Located.values(classes(scope, type.asElement(), Provides.class)));
      requires.addAll(Located.values(classes(scope, type.asElement(), Requires.class)));
      if (Scope.is(type, ContextProvider.class)) {
        type.getTypeArguments()
            .forEach(a -> Scope.elementOf(a).map(ClassName::get).ifPresent(provides::add));
      }
    }
    if (credentials.filter(CredentialsModel::optional).isPresent()) {
      provides.clear();
    }
    List<AnnotationModel> given =
        through.stream()
            .filter(composed -> requires.contains(ClassName.get(composed.type())))
            .filter(composed -> access.checkNameable(composed.type().asType(), composed.origin()))
            .map(AnnotationValues::all)
            .toList();
    return new MiddlewareModel(
        instance,
        provides,
        requires,
        supertypes,
        given,
        credentials,
        FailureReader.read(scope, methods),
        named.origin());
  }

  /** Reads {@code @Provides} or {@code @Requires}. */
  static List<Located<ClassName>> classes(
      Scope scope, Element element, Class<? extends Annotation> annotation) {
    return classes(
        scope,
        Composition.find(scope, element, annotation).stream()
            .flatMap(found -> found.annotation().list("value", TypeMirror.class).stream())
            .toList());
  }

  /** Reads a list of context types. */
  static List<Located<ClassName>> classes(Scope scope, List<Located<TypeMirror>> listed) {
    List<Located<ClassName>> classes = new ArrayList<>();
    for (Located<TypeMirror> named : listed) {
      Scope.elementOf(named.value())
          .or(
              () ->
                  scope.fail(
                      named.origin(),
                      ErrorCode.UNSUPPORTED_TYPE,
                      named.value(),
                      "a context value",
                      "Wrap it in a record"))
          .ifPresent(type -> classes.add(new Located<>(ClassName.get(type), named.origin())));
    }
    return classes;
  }
}
