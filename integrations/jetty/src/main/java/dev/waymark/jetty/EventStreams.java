package dev.waymark.jetty;

import dev.waymark.http.Response;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.Graceful;

/**
 * The open event streams of one server. They would never finish by themselves, so they are broken
 * off when it stops, which tells their clients to reconnect.
 */
final class EventStreams implements Graceful {
  private final Set<EventSender> open = ConcurrentHashMap.newKeySet();
  private volatile boolean shutdown;

  /**
   * Sends a response whose body is pushed.
   *
   * @param quiet whether the request has been read to its end
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  void send(
      Response response,
      Flow.Publisher<ByteBuffer> body,
      boolean quiet,
      Request in,
      org.eclipse.jetty.server.Response out,
      Callback done) {
    out.setStatus(response.status());
    Sender.copy(response.headers(), out.getHeaders());
    EventSender sender = new EventSender(in, out, done);
    if (quiet) {
      sender.watchConnection();
    }
    open.add(sender);
    sender.ended.whenComplete((unused, failure) -> open.remove(sender));
    if (shutdown) {
      breakOff(sender);
    }
    body.subscribe(sender);
  }

  private static void breakOff(EventSender sender) {
    sender.onError(new IOException("the server is stopping"));
  }

  @Override
  public CompletableFuture<Void> shutdown() {
    shutdown = true;
    open.forEach(EventStreams::breakOff);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public boolean isShutdown() {
    return shutdown;
  }
}
