package dev.waymark.client.generated;

import static java.util.Objects.requireNonNull;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientException;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.Interceptor;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Sends a request through the interceptors, as often as the retry policy allows. */
final class Attempts {
  private final ClientConfig config;
  private final Interceptor.Chain network;

  Attempts(ClientConfig config, Interceptor.Chain network) {
    this.config = config;
    this.network = network;
  }

  CompletableFuture<Response> send(ClientRequest request) {
    return attempt(1, request);
  }

  private CompletableFuture<Response> attempt(int number, ClientRequest request) {
    CompletableFuture<Response> sent = proceed(0, request);
    return sent.handle((response, failure) -> delayAfter(number, request, response, failure))
        .thenCompose(
            delay ->
                delay.isEmpty()
                    ? sent
                    : Threads.after(delay.get())
                        .thenCompose(unused -> attempt(number + 1, request)));
  }

  private Optional<Duration> delayAfter(
      int number, ClientRequest request, Response response, @Nullable Throwable failure) {
    if (failure == null) {
      return config.retries().delayAfter(number, request, response);
    }
    return Futures.cause(failure) instanceof ClientException known
        ? config.retries().delayAfter(number, request, known)
        : Optional.empty();
  }

  private CompletableFuture<Response> proceed(int index, ClientRequest request) {
    try {
      return index == config.interceptors().size()
          ? network.proceed(request)
          : requireNonNull(
              config.interceptors().get(index).intercept(request, next -> proceed(index + 1, next)),
              "an interceptor returned null");
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }
}
