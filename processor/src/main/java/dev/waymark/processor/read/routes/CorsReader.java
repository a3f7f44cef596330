package dev.waymark.processor.read.routes;

import dev.waymark.annotation.Cors;
import dev.waymark.annotation.NoCors;
import dev.waymark.http.HttpMethod;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads {@code @Cors} and {@code @NoCors}. */
public final class CorsReader {
  private CorsReader() {}

  /** Reads an element's policy where it stands, whether or not an application serves it. */
  public static Optional<CorsModel> read(Scope scope, Element element) {
    return read(Access.beside(scope, element), element);
  }

  static Optional<CorsModel> read(Access access, Element element) {
    Scope scope = access.scope();
    // What is written on the element itself outranks what an annotation there is composed of.
    List<Composition.Found> all =
        Stream.concat(
                Composition.find(scope, element, Cors.class).stream(),
                Composition.find(scope, element, NoCors.class).stream())
            .sorted(Comparator.comparingInt(found -> found.through().size()))
            .toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Composition.Found nearest = all.get(0);
    for (Composition.Found other : all.subList(1, all.size())) {
      if (other.through().isEmpty()) {
        scope.misplaced(other.annotation(), "@Cors on the same element says the opposite");
      } else if (other.through().size() == nearest.through().size()
          && !other
              .annotation()
              .origin()
              .element()
              .equals(nearest.annotation().origin().element())) {
        scope.ignored(
            other.written(),
            "its CORS policy gives way to that of @" + nearest.written().simpleName());
      }
    }
    return nearest.annotation().name().equals(Cors.class.getName())
        ? policy(access, nearest.annotation())
        : Optional.of(new CorsModel.Off());
  }

  private static Optional<CorsModel> policy(Access access, Mirror cors) {
    List<Located<TypeMirror>> suppliers = cors.list("policy", TypeMirror.class);
    if (!suppliers.isEmpty()) {
      return suppliers.size() == 1 && cors.setCount() == 1
          ? access.instance(suppliers.get(0)).map(CorsModel.Supplied::new)
          : access
              .scope()
              .fail(
                  cors.origin("policy"),
                  ErrorCode.INVALID_CORS,
                  "policy names the one source of the whole policy; remove all else from this annotation");
    }
    Optional<Located<String>> regex = cors.ifSet("originRegex", String.class);
    boolean listsOrigins = cors.isSet("origins") || (regex.isEmpty() && !cors.isSet("originsFrom"));
    return Optional.of(
        new CorsModel.Listed(
            listsOrigins ? cors.list("origins", String.class) : List.of(),
            regex,
            cors.list("originsFrom", TypeMirror.class).stream()
                .flatMap(named -> access.instance(named).stream())
                .toList(),
            cors.list("methods", VariableElement.class).stream()
                .map(m -> Mirror.constantOf(m, HttpMethod.class))
                .toList(),
            cors.isSet("headers")
                ? Optional.of(cors.list("headers", String.class))
                : Optional.empty(),
            cors.list("exposedHeaders", String.class),
            cors.get("credentials", Boolean.class),
            cors.ifSet("maxAge", Long.class),
            cors.ifSet("preflightStatus", Integer.class)));
  }
}
