package dev.waymark.client;

import dev.waymark.http.Response;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Changes or observes each request of a generated client, as middleware does on a server.
 *
 * <pre>{@code
 * Interceptor requestId =
 *     (call, next) -> next.proceed(call.withHeader("X-Request-Id", UUID.randomUUID().toString()));
 *
 * ClientConfig.of("https://api.example.com").withInterceptor(requestId);
 * }</pre>
 *
 * <p>An interceptor runs again for each retry, and for WebSocket handshakes. It sees the response
 * after any redirects. It must not block, since it may run on the thread that started an
 * asynchronous call.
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
   * Returns an interceptor that delays requests to stay within a rate limit. A first burst of
   * {@code requests} goes at once. Later requests are spaced evenly, with that many in each period.
   * Clients that share the interceptor share the limit.
   */
  static Interceptor rateLimit(int requests, Duration period) {
    return new Throttle(requests, period, System::nanoTime);
  }
}
