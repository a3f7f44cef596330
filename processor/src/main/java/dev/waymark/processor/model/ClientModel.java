package dev.waymark.processor.model;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A {@code @Client} type.
 *
 * @param implemented whether it is an interface, which the client then implements
 * @param declarations it and those of its supertypes that have routes
 * @param signatures the {@link #signature} of each method that it has or inherits
 * @param memberTypes the simple names of its member types, which hide imports in an implementation
 */
public record ClientModel(
    TypeModel type,
    boolean implemented,
    List<RouteClass> declarations,
    Set<String> signatures,
    List<String> memberTypes) {

  /** The package of the library. The processor names its classes, and does not depend on it. */
  public static final String LIBRARY = "dev.waymark.client";

  /** Returns text that is equal for two methods just if one class cannot have both. */
  public static String signature(String name, Stream<TypeName> parameters) {
    return parameters
        .map(type -> type.withoutAnnotations().toString().replaceAll("<.*>", ""))
        .collect(joining(",", name + "(", ")"));
  }

  /** Returns the parameters that travel. The others are the server's to supply. */
  public static List<ParameterModel> sent(RouteModel route) {
    return route.parameters().stream()
        .filter(
            p ->
                !(p instanceof ParameterModel.FromContext
                    || p instanceof ParameterModel.WholeRequest))
        .toList();
  }

  public Stream<RouteModel> routes() {
    return declarations.stream().flatMap(declaration -> declaration.routes().stream());
  }
}
