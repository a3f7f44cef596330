package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/**
 * A route as one application serves it.
 *
 * @param number its place in {@link RouteClass#numbered()}
 * @param middleware that of its classes and then of its methods; not the application's
 * @param needs the context types that its handler cannot do without
 * @param cors its nearest policy below the application's
 * @param failures the exceptions with a status that its handler declares
 * @param open the {@code @Public} that holds for it, the nearest one
 */
public record ServedRoute(
    RouteModel route,
    int number,
    List<MiddlewareModel> middleware,
    List<Located<ClassName>> needs,
    Optional<CorsModel> cors,
    List<FailureModel> failures,
    Optional<Origin> open) {}
