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
 * Counts and times requests, as for Micrometer or Prometheus. Extend it, and override the hooks
 * that you need.
 *
 * <pre>{@code
 * class Timings extends Metrics { // for @WebApp(preRouting = Timings.class)
 *   @Override
 *   protected void onComplete(Request request, String route, int status, Duration elapsed) {
 *     System.out.println(route + " " + status + " " + elapsed.toMillis() + " ms");
 *   }
 * }
 * }</pre>
 *
 * <p>Each request gets one {@link #onStart} and one {@link #onComplete}. If a hook throws, the
 * exception is logged and the response stays the same.
 *
 * <p>Run it as pre-routing middleware. It then sees every request within the router's limits, and
 * the status that an exception mapper chose. As a route's middleware, it counts each exception as a
 * 500, except an {@code HttpException} or a {@code BindingException}.
 */
public abstract class Metrics implements Middleware {
  /**
   * The route name for every request that matches no route. One shared name keeps the number of
   * metrics bounded.
   */
  public static final String UNMATCHED = "unmatched";

  /** For subclasses. */
  protected Metrics() {}

  /**
   * Called before the request is handled.
   *
   * @param route the template, such as {@code /products/{id}}, or {@link #UNMATCHED}
   */
  protected void onStart(Request request, String route) {}

  /**
   * Called if an exception caused the response, even for a 4xx status. {@link #onComplete} is
   * called next.
   */
  protected void onError(Request request, String route, int status, Throwable failure) {}

  /** Called when the response is ready. The elapsed time does not include sending the body. */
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
