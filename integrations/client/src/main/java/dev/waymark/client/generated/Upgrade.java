package dev.waymark.client.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.Interceptor;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Headers;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.http.WebSocket;
import dev.waymark.uri.Uri;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The handshake of a WebSocket, in place of the transport of an ordinary call. */
final class Upgrade implements Interceptor.Chain {
  private final ClientConfig config;
  private final WebSocket listener;
  private final CompletableFuture<WebSocket.Session> outcome = new CompletableFuture<>();
  private volatile @Nullable Connection latest;

  private Upgrade(ClientConfig config, WebSocket listener) {
    this.config = config;
    this.listener = listener;
  }

  static CompletableFuture<WebSocket.Session> connect(
      ClientConfig config, ClientRequest request, WebSocket listener) {
    Upgrade upgrade = new Upgrade(config, listener);
    return Futures.feed(
        new Attempts(config, new Redirects(upgrade, Redirects.REPEATING))
            .send(request)
            .thenApply(response -> upgrade.session(request, response)),
        upgrade.outcome);
  }

  private WebSocket.Session session(ClientRequest request, Response response) {
    Connection connection = latest;
    if (response.status() != 101 || connection == null) {
      throw new Answer(config, request, response).failure();
    }
    connection.start();
    return connection;
  }

  @Override
  public CompletableFuture<Response> proceed(ClientRequest request) {
    if (outcome.isDone()) {
      return CompletableFuture.failedFuture(new CancellationException());
    }
    var builder = config.httpClient().newWebSocketBuilder().connectTimeout(config.timeout());
    Headers headers = request.headers();
    for (int i = 0; i < headers.size(); i++) {
      builder.header(headers.name(i), headers.value(i));
    }
    List<String> protocols = listener.subprotocols();
    if (!protocols.isEmpty()) {
      builder.subprotocols(protocols.get(0), protocols.stream().skip(1).toArray(String[]::new));
    }
    Uri uri =
        request.uri().withScheme(Redirects.scheme(request.uri()).equals("https") ? "wss" : "ws");
    Connection connection = new Connection(listener, config.timeout());
    return builder
        .buildAsync(uri.toJavaUri(), connection.inbox())
        .handleAsync(
            (socket, failure) -> {
              if (failure != null) {
                return refusal(request, failure);
              }
              connection.attach(socket);
              latest = connection;
              Futures.whenDone(outcome, () -> dropUnlessReturned(connection));
              return Response.of(101);
            },
            Threads.POOL);
  }

  /** The call may be cancelled meanwhile, or an interceptor may fail it or connect again. */
  private void dropUnlessReturned(Connection connection) {
    if (outcome.isCompletedExceptionally() || !connection.equals(latest)) {
      connection.abort("The connection was not wanted");
    }
  }

  private Response refusal(ClientRequest request, Throwable failure) {
    if (Futures.cause(failure) instanceof WebSocketHandshakeException refused
        && refused.getResponse().statusCode() != 101) {
      String body = refused.getResponse().body() instanceof String text ? text : "";
      return Transport.convert(
          request, refused.getResponse(), ResponseBody.of(body.getBytes(UTF_8)));
    }
    throw Transport.explain(config, request, failure);
  }
}
