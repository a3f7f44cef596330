package dev.waymark.jetty;

import dev.waymark.http.Headers;
import dev.waymark.http.WebSocket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.ContainerLifeCycle;
import org.eclipse.jetty.util.component.Graceful;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;
import org.eclipse.jetty.websocket.core.server.WebSocketNegotiator;

/**
 * Opens the WebSockets of one server, and says goodbye to them when it stops. It is made at the
 * first upgrade, so that other applications never load Jetty's WebSocket classes.
 */
final class WebSocketUpgrades extends ContainerLifeCycle implements Graceful {
  private static final String SUBPROTOCOL = "Sec-WebSocket-Protocol";

  private final Handshaker handshaker = Handshaker.newInstance();
  private final Set<WebSocket.Session> open = ConcurrentHashMap.newKeySet();
  private final WebSocketComponents components;
  private volatile boolean shutdown;

  WebSocketUpgrades(Server server) {
    components =
        new WebSocketComponents(
            null, null, server.getByteBufferPool(), null, null, server.getThreadPool());
    addBean(components);
  }

  /** Returns false, with nothing sent, if the request is no valid handshake. */
  boolean upgrade(WebSocket webSocket, Headers headers, Request in, Response out, Callback done) {
    WebSocketNegotiator negotiator =
        (request, response, callback) -> {
          Sender.copy(headers.without(SUBPROTOCOL), response.getHeaders());
          headers.first(SUBPROTOCOL).ifPresent(response::setAcceptedSubProtocol);
          // Compression would cost each connection a few hundred KiB outside the heap.
          response.setExtensions(List.of());
          return new WebSocketConnection(webSocket, this);
        };
    return handshaker.upgradeRequest(negotiator, in, out, done, components, null);
  }

  void opened(WebSocket.Session session) {
    open.add(session);
    if (shutdown) {
      goAway(session);
    }
  }

  void closed(WebSocket.Session session) {
    open.remove(session);
  }

  @Override
  public CompletableFuture<Void> shutdown() {
    shutdown = true;
    open.forEach(WebSocketUpgrades::goAway);
    // The connector waits for its connections to end.
    return CompletableFuture.completedFuture(null);
  }

  private static void goAway(WebSocket.Session session) {
    session.close(CloseStatus.SHUTDOWN, "The server is stopping");
  }

  @Override
  public boolean isShutdown() {
    return shutdown;
  }
}
