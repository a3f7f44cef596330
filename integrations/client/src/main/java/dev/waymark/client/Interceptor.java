package dev.waymark.client;

import dev.waymark.http.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Stands between a client and the network, as middleware does on a server. It runs for each attempt
 * of a call, WebSocket handshakes included, and sees the response after any redirects. It must not
 * block, since it may run on the thread that started an asynchronous call.
 */
@FunctionalInterface
public interface Interceptor {
  /** Returns the response: that of {@code next}, a changed one, or one of its own. */
  CompletableFuture<Response> intercept(ClientRequest request, Chain next);

  /** The later interceptors, and then the network. */
  @FunctionalInterface
  interface Chain {
    /** Sends a request. The future fails with a {@link ClientException} if no response comes. */
    CompletableFuture<Response> proceed(ClientRequest request);
  }

  /**
   * Returns an interceptor that holds requests back: {@code requests} may go at once, and after
   * those as many in each period, evenly spaced. Clients that share it share the limit.
   */
  static Interceptor rateLimit(int requests, Duration period) {
    return new Throttle(requests, period, System::nanoTime);
  }
}
