package dev.waymark.client.generated;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientException;
import dev.waymark.client.ClientException.Reason;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.Interceptor;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Headers;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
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
  static final String EVENTS = "text/event-stream, application/problem+json";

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
    OutgoingBody body = new OutgoingBody(request);
    HttpRequest converted = convert(request, body);
    HttpClient client = config.httpClient();
    // The timeout of java.net.http ends with the headers, and would let a body trickle for ever.
    CompletableFuture<HttpResponse<ResponseBody>> timed =
        Turns.take(
                client,
                converted.uri(),
                () -> client.sendAsync(converted, head -> receive(request, head)),
                body::isWhole)
            .orTimeout(Threads.nanos(config.timeout()), TimeUnit.NANOSECONDS);
    Futures.whenDone(outcome, () -> timed.cancel(true));
    return timed.handleAsync(
        (response, failure) -> {
          ClientException unsent = body.failure();
          if (failure != null) {
            throw unsent != null ? unsent : explain(config, request, failure);
          }
          return Inflating.apply(
              request, convert(request, response, response.body()), config.maxResponseBytes());
        },
        Threads.POOL);
  }

  /** Events are left to be read as they come. Any other body is collected. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail.
  private BodySubscriber<ResponseBody> receive(
      ClientRequest request, HttpResponse.ResponseInfo head) {
    if (head.statusCode() != 200
        || !request.headers().all("Accept").equals(List.of(EVENTS))
        || !head.headers()
            .firstValue("Content-Type")
            .orElse("")
            .matches("(?i)text/event-stream\\s*(;.*)?")) {
      return BodySubscribers.mapping(
          new LimitedBody(request, config.maxResponseBytes()), ResponseBody::of);
    }
    return BodySubscribers.mapping(
        BodySubscribers.ofInputStream(),
        in -> {
          ResponseBody events =
              Inflating.isGzip(head.headers().allValues("Content-Encoding"))
                  ? ResponseBody.streamed(out -> Inflating.copy(in, out), -1, in)
                  : ResponseBody.of(in, -1);
          outcome.whenComplete(
              (unused, failure) -> {
                if (failure != null) {
                  closeQuietly(events);
                }
              });
          return events;
        });
  }

  static void closeQuietly(Closeable body) {
    try {
      body.close();
    } catch (IOException e) {
      System.getLogger("dev.waymark.client").log(Level.DEBUG, "Failed to close a body", e);
    }
  }

  private static HttpRequest convert(ClientRequest request, OutgoingBody body) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.uri().toJavaUri())
            .method(request.method().name(), body.publisher());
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

  static Response convert(ClientRequest request, HttpResponse<?> response, ResponseBody body) {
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
          .withBody(body);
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
