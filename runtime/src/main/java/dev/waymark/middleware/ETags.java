package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.nio.ByteBuffer;

/**
 * Tags each 200 to a GET or HEAD with a hash of its body, and answers 304 when the client has that
 * body already. A response's own {@code ETag} or {@code Last-Modified} is honoured, and a streamed
 * body is never read for a tag. The handler still runs: this saves bandwidth, not work.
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
