package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Hooks for counting and timing requests; a subclass overrides those that it needs. Each request
 * gets one {@link #onStart} and one {@link #onComplete}. A hook that throws is logged, and changes
 * no answer.
 *
 * <p>Run it before routing. It then sees every request that is not too large to be read, and the
 * status that exception mappers chose. Further in, an exception counts as a 500 unless it carries a
 * status of its own.
 */
public abstract class Metrics implements Middleware {
  /** The route of all requests that match none, so that clients cannot make up keys. */
  public static final String UNMATCHED = "unmatched";

  /** For subclasses. */
  protected Metrics() {}

  /**
   * A request has come.
   *
   * @param route the template, such as {@code /products/{id}}, or {@link #UNMATCHED}
   */
  protected void onStart(Request request, String route) {}

  /** The answer is due to an exception, which may be the client's fault. Completion follows. */
  protected void onError(Request request, String route, int status, Throwable failure) {}

  /** The answer is ready. The time leaves out that of sending its body. */
  protected void onComplete(Request request, String route, int status, Duration elapsed) {}

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    String route = request.template().orElse(UNMATCHED);
    safely(() -> onStart(request, route));
    long start = System.nanoTime();
    Response response;
    try {
      response = next.handle(request);
    } catch (Throwable failure) {
      finish(request, route, statusOf(failure), failure, start);
      throw failure;
    }
    finish(request, route, response.status(), response.failure().orElse(null), start);
    return response;
  }

  private void finish(
      Request request, String route, int status, @Nullable Throwable failure, long start) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (failure != null) {
      safely(() -> onError(request, route, status, failure));
    }
    safely(() -> onComplete(request, route, status, elapsed));
  }

  private static int statusOf(Throwable failure) {
    if (failure instanceof HttpException http) {
      return http.problem().status();
    }
    return failure instanceof BindingException ? 400 : 500;
  }

  private void safely(Runnable hook) {
    try {
      hook.run();
    } catch (RuntimeException e) {
      System.getLogger("dev.waymark.middleware")
          .log(Level.WARNING, "A hook of " + getClass().getName() + " failed", e);
    }
  }
}
