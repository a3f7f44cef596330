package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpException;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Container;
import dev.waymark.query.BindingException;
import java.lang.System.Logger.Level;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Answers exceptions: by the mapper of the nearest class, or else with a 500 that tells nothing.
 */
final class Failures {
  private final Map<Class<?>, ExceptionMapper<Throwable>> mappers;
  private final Map<String, Integer> statuses;
  private final int invalidStatus;
  private final Rendering rendering;

  Failures(RouterSettings<?> settings, int invalidStatus, Rendering rendering) {
    this.mappers = Map.copyOf(settings.mappers);
    this.statuses = Map.copyOf(settings.statuses);
    this.invalidStatus = invalidStatus;
    this.rendering = rendering;
  }

  Response answer(Request request, Throwable failure) {
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    try {
      Throwable answered = unwrapped(failure);
      Response mapped = map(request, answered);
      if (mapped == null && !answered.equals(failure)) {
        answered = failure;
        mapped = map(request, failure);
      }
      if (mapped != null) {
        return rendering.render(request, mapped).withFailure(answered);
      }
    } catch (Throwable second) {
      log("An exception mapper failed for " + request, second);
    }
    log("Failed to answer " + request, failure);
    return rendering.render(request, Problem.of(500).toResponse()).withFailure(failure);
  }

  /** A future or a proxy only carries an exception, unless a mapper asks for the carrier itself. */
  private Throwable unwrapped(Throwable failure) {
    Throwable inner = failure;
    while ((inner instanceof CompletionException
            || inner instanceof ExecutionException
            || inner instanceof UndeclaredThrowableException)
        && inner.getCause() != null
        && !mappers.containsKey(inner.getClass())) {
      inner = inner.getCause();
    }
    return inner instanceof BindingException && isOwnRefusal(inner.getCause())
        ? requireNonNull(inner.getCause())
        : inner;
  }

  /** Whether a constructor refused with an exception for which the application has an answer. */
  private boolean isOwnRefusal(@Nullable Throwable cause) {
    Class<?> type = cause == null ? Object.class : cause.getClass();
    for (; !type.getName().startsWith("java."); type = type.getSuperclass()) {
      if (mappers.containsKey(type) || statuses.containsKey(type.getName())) {
        return true;
      }
    }
    return false;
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
        Problem problem = Problem.of(binding);
        return binding.isInvalid() && invalidStatus != 400
            ? Problem.of(invalidStatus)
                .withDetail(problem.detail().orElseThrow())
                .withErrors(problem.errors())
                .toResponse()
            : problem.toResponse();
      }
      Integer status = statuses.get(type.getName());
      if (status != null) {
        if (status >= 500) {
          log("Failed to answer " + request, failure);
        }
        String message = failure.getMessage();
        // An exception that was given only a cause has that one's class and text as its message.
        return message == null || message.equals(String.valueOf(failure.getCause()))
            ? Problem.of(status).toResponse()
            : Response.problem(status, message);
      }
    }
    return null;
  }

  /** Applies a mapper or the status for invalid values to a failed binding, which is a response. */
  Response restyle(Request request, Response response) {
    Throwable failure = response.failure().orElse(null);
    return failure != null
            && (mappers.containsKey(failure.getClass())
                || (failure instanceof BindingException
                    && (invalidStatus != 400 || isOwnRefusal(failure.getCause()))))
        ? answer(request, failure)
        : response;
  }

  static void log(String message, Throwable failure) {
    System.getLogger("dev.waymark.routing").log(Level.ERROR, message, failure);
  }
}
