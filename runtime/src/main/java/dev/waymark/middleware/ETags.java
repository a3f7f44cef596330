package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.nio.ByteBuffer;

/**
 * Adds an {@code ETag} to responses, and answers 304 Not Modified if the client has the same body
 * already.
 *
 * <pre>{@code
 * @Route("/prices")
 * @Use(ETags.class)
 * List<Integer> prices() {
 *   return List.of(3, 5, 8);
 * }
 * }</pre>
 *
 * <p>It applies to a 200 for a GET or HEAD. The tag is a hash of the body, unless the response has
 * an {@code ETag} of its own. A response's {@code Last-Modified} is honoured too. A streamed body
 * is never hashed.
 *
 * <p>The handler still runs for every request, so this saves bandwidth but no work.
 */
public class ETags implements Middleware {
  /** Has no settings. */
  public ETags() {}

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    Response response = next.handle(request);
    if (response.status() != 200 || !Conditions.isRead(request)) {
      return response;
    }
    ByteBuffer bytes =
        response.headers().contains("ETag") ? null : response.body().buffer().orElse(null);
    return Conditions.apply(
        request, bytes == null ? response : response.withETag(Digests.of(bytes)));
  }
}
