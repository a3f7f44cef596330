package dev.waymark.jetty;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/** Writes the bytes of one event stream as they come. No thread waits between them. */
@SuppressWarnings("FutureReturnValueIgnored") // These callbacks cannot fail.
final class EventSender implements Flow.Subscriber<ByteBuffer> {
  private final Request in;
  private final Response out;
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

  /** Completes once, in whichever way the stream ends. */
  final CompletableFuture<Void> ended = new CompletableFuture<>();

  EventSender(Request in, Response out, Callback done) {
    this.in = in;
    this.out = out;
    ended.whenComplete(
        (unused, failure) -> {
          subscription.thenAccept(Flow.Subscription::cancel);
          if (failure == null) {
            done.succeeded();
          } else {
            // Jetty logs no warning for this kind.
            done.failed(new EofException(failure));
          }
        });
    in.addFailureListener(this::onError);
  }

  /**
   * Notices at once when an HTTP/1.1 client hangs up, which otherwise only a write would show. That
   * takes a read, which could eat a next request, so the connection serves no other.
   */
  void watchConnection() {
    if (in.getConnectionMetaData().getHttpVersion() == HttpVersion.HTTP_1_1) {
      out.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
      // Only chunks tell a stream that ended from one that broke.
      out.getHeaders().put(HttpHeader.TRANSFER_ENCODING, HttpHeaderValue.CHUNKED);
      watch(in.getConnectionMetaData().getConnection().getEndPoint());
    }
  }

  private void watch(EndPoint socket) {
    socket.tryFillInterested(
        Callback.from(
            () -> {
              try {
                int read = socket.fill(BufferUtil.allocate(16));
                if (read < 0) {
                  onError(new EofException("the client has left"));
                } else if (read == 0) {
                  watch(socket);
                }
              } catch (IOException e) {
                onError(e);
              }
            },
            this::onError));
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription.complete(given);
    given.request(1);
  }

  @Override
  public void onNext(ByteBuffer bytes) {
    write(false, bytes, () -> subscription.join().request(1));
  }

  @Override
  public void onComplete() {
    write(true, BufferUtil.EMPTY_BUFFER, () -> ended.complete(null));
  }

  private void write(boolean last, ByteBuffer bytes, Runnable then) {
    try {
      out.write(last, bytes, Callback.from(then, this::onError));
    } catch (RuntimeException e) {
      // The exchange has just ended on another thread. That is no concern of the event's sender.
      onError(e);
    }
  }

  @Override
  public void onError(Throwable failure) {
    ended.completeExceptionally(failure);
  }
}
