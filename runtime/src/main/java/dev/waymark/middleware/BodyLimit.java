package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/**
 * Limits the size of request bodies, and answers 413 to a larger one.
 *
 * <pre>{@code
 * class SmallBodies extends BodyLimit { // for @Use(SmallBodies.class)
 *   SmallBodies() {
 *     super(16 * 1024);
 *   }
 * }
 * }</pre>
 *
 * <p>A body with a declared length is refused at once. Any other body is refused as soon as too
 * much of it is read. The limit applies to streamed bodies too. If several limits apply, the lowest
 * wins.
 */
public class BodyLimit implements Middleware {
  private final long maxBytes;

  /** Allows 1 MiB. */
  public BodyLimit() {
    this(1024 * 1024);
  }

  /** Allows this many bytes. The router's limit for a buffered body holds as well. */
  public BodyLimit(long maxBytes) {
    if (maxBytes < 0) {
      throw new IllegalArgumentException("a body limit cannot be negative: " + maxBytes);
    }
    this.maxBytes = maxBytes;
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    if (request.body().length().orElse(0) > maxBytes) {
      return Response.problem(413, "The body is larger than the limit of " + maxBytes + " bytes.");
    }
    return next.handle(request.withBody(request.body().withSizeLimit(maxBytes)));
  }
}
