package dev.waymark.client.generated;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientException;
import dev.waymark.client.ClientException.Reason;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.Interceptor;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Headers;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Sends one request through {@code java.net.http}, within the limits of time and size. */
final class Transport implements Interceptor.Chain {
  private final ClientConfig config;
  private final CompletableFuture<?> outcome;

  /** Once the {@code outcome} of the call is settled, as by cancelling it, nothing more is sent. */
  Transport(ClientConfig config, CompletableFuture<?> outcome) {
    this.config = config;
    this.outcome = outcome;
  }

  @Override
  public CompletableFuture<Response> proceed(ClientRequest request) {
    if (outcome.isDone()) {
      return CompletableFuture.failedFuture(new CancellationException());
    }
    CompletableFuture<HttpResponse<byte[]>> exchange =
        config
            .httpClient()
            .sendAsync(
                convert(request), info -> new LimitedBody(request, config.maxResponseBytes()));

    // The timeout of java.net.http ends with the headers, and would let a body trickle for ever.
    CompletableFuture<HttpResponse<byte[]>> timed =
        Futures.feed(exchange, new CompletableFuture<>())
            .orTimeout(Threads.nanos(config.timeout()), TimeUnit.NANOSECONDS);
    Futures.whenDone(timed, () -> exchange.cancel(true));
    Futures.whenDone(outcome, () -> exchange.cancel(true));
    return timed.handleAsync(
        (response, failure) -> {
          if (failure != null) {
            throw explain(config, request, failure);
          }
          return convert(request, response, response.body());
        },
        Threads.POOL);
  }

  private static HttpRequest convert(ClientRequest request) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.uri().toJavaUri())
            .method(request.method().name(), publisher(request.body()));
    if (Redirects.scheme(request.uri()).equals("http")) {
      // Without TLS, HTTP/2 is asked for with an Upgrade header, which many servers mishandle.
      builder.version(HttpClient.Version.HTTP_1_1);
    }
    Headers headers = request.headers();
    for (int i = 0; i < headers.size(); i++) {
      builder.header(headers.name(i), headers.value(i));
    }
    return builder.build();
  }

  private static BodyPublisher publisher(RequestBody body) {
    long length = body.length().orElse(-1);
    if (length == 0) {
      return BodyPublishers.noBody();
    }
    BodyPublisher stream = BodyPublishers.ofInputStream(body::stream);
    return length < 0 ? stream : BodyPublishers.fromPublisher(stream, length);
  }

  static Response convert(ClientRequest request, HttpResponse<?> response, byte[] body) {
    List<String> lines = new ArrayList<>();
    response
        .headers()
        .map()
        .forEach(
            (name, values) -> {
              if (!name.startsWith(":")) {
                values.forEach(value -> Collections.addAll(lines, name, value));
              }
            });
    try {
      return Response.of(response.statusCode())
          .withHeaders(Headers.of(lines.toArray(String[]::new)))
          .withBody(ResponseBody.of(body));
    } catch (IllegalArgumentException e) {
      throw new ClientException(
          Reason.UNREADABLE, request + " answered with invalid HTTP: " + e.getMessage(), e);
    }
  }

  static RuntimeException explain(ClientConfig config, ClientRequest request, Throwable failure) {
    // java.net.http may wrap what a body subscriber failed with.
    for (Throwable each = failure; each != null; each = each.getCause()) {
      if (each instanceof ClientException known) {
        return known;
      }
    }
    Throwable cause = Futures.cause(failure);
    if (cause instanceof TimeoutException || cause instanceof HttpTimeoutException) {
      return new ClientException(
          Reason.TIMEOUT,
          request + " took longer than " + config.timeout().toMillis() + " ms",
          cause);
    } else if (cause instanceof IOException || cause instanceof UncheckedIOException) {
      String server =
          request.uri().encodedHost().orElse("") + ":" + request.uri().effectivePort().orElse(0);
      return new ClientException(
          Reason.CONNECTION,
          request + " failed on the connection to " + server + ": " + cause,
          cause);
    }
    return cause instanceof RuntimeException unchecked ? unchecked : new CompletionException(cause);
  }
}
