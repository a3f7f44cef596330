package dev.waymark.client.generated;

import static java.util.Objects.requireNonNull;

import dev.waymark.client.ClientException;
import dev.waymark.client.ClientRequest;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects the body of a response, and hangs up as soon as it is over the limit. */
final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
  private final ClientRequest request;
  private final int limit;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private Flow.@Nullable Subscription subscription;

  LimitedBody(ClientRequest request, int limit) {
    this.request = request;
    this.limit = limit;
  }

  static ClientException tooLarge(ClientRequest request, int limit) {
    return new ClientException(
        ClientException.Reason.TOO_LARGE,
        request + " answered with more than the limit of " + limit + " bytes",
        null);
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return body;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      if (buffer.remaining() > limit - bytes.size()) {
        body.completeExceptionally(tooLarge(request, limit));
        requireNonNull(subscription).cancel();
        return;
      }
      byte[] part = new byte[buffer.remaining()];
      buffer.get(part);
      bytes.writeBytes(part);
    }
  }

  @Override
  public void onError(Throwable failure) {
    body.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    body.complete(bytes.toByteArray());
  }
}
