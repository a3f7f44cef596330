package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpException;
import dev.waymark.http.Json;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Container;
import dev.waymark.query.BindingException;
import java.lang.System.Logger.Level;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers exceptions: by the mapper of the nearest class, or else with a 500 that tells nothing.
 */
final class Failures {
  private final Map<Class<?>, ExceptionMapper<Throwable>> mappers;
  private final Json json;

  Failures(Map<Class<?>, ExceptionMapper<Throwable>> mappers, Json json) {
    this.mappers = Map.copyOf(mappers);
    this.json = json;
  }

  Response answer(Request request, Throwable failure) {
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    try {
      Response mapped = map(request, failure);
      if (mapped != null) {
        return mapped.writtenBy(json).withFailure(failure);
      }
    } catch (Throwable second) {
      log("An exception mapper failed for " + request, second);
    }
    log("Failed to answer " + request, failure);
    return Problem.of(500).toResponse().withFailure(failure);
  }

  private @Nullable Response map(Request request, Throwable failure) throws Exception {
    for (Class<?> type = failure.getClass(); type != null; type = type.getSuperclass()) {
      ExceptionMapper<Throwable> mapper = mappers.get(type);
      if (mapper != null) {
        return requireNonNull(mapper.map(request, failure), "the mapper returned null");
      }
      Container container = request.findContext(Container.class).orElse(null);
      if (container != null && container.answers(failure, type)) {
        // This stands in for the container's answer, for logs and metrics to see.
        return Response.forbidden();
      }
      // These two carry their own answers, which a mapper for a superclass must not hide.
      if (failure instanceof HttpException http) {
        return http.problem().toResponse();
      }
      if (failure instanceof BindingException binding) {
        return Problem.of(binding).toResponse();
      }
    }
    return null;
  }

  /** Lets a mapper restyle a failed binding, which reaches middleware as a response. */
  Response restyle(Request request, Response response) {
    Throwable failure = response.failure().orElse(null);
    return failure != null && mappers.containsKey(failure.getClass())
        ? answer(request, failure)
        : response;
  }

  private static void log(String message, Throwable failure) {
    System.getLogger("dev.waymark.routing").log(Level.ERROR, message, failure);
  }
}
