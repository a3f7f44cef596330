package dev.waymark.jetty;

import static dev.waymark.http.HttpMethod.GET;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import dev.waymark.http.WebSocket;
import dev.waymark.routing.RouteDefinition;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket.Listener;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class WebSocketTest {
  private static final int LIMIT = 100_000;
  private static final String HANDSHAKE =
      " HTTP/1.1\r\nHost: shop.test\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n";
  private static final String KEY = "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\n";

  private final BlockingQueue<String> atServer = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> atClient = new LinkedBlockingQueue<>();
  private JettyServer server;

  private class Echo implements WebSocket {
    private final String room;

    Echo(String room) {
      this.room = room;
    }

    @Override
    public void onOpen(Session session) throws IOException {
      session.sendText(room + " " + session.subprotocol().orElse("-"));
      while (room.equals("busy") && session.isOpen()) {
        LockSupport.parkNanos(1_000_000);
      }
    }

    @Override
    public void onText(Session session, String message) throws IOException {
      switch (message) {
        case "throw" -> throw new IllegalStateException("a secret");
        case "bye" -> session.close(4001, "as you wish");
        case "ping" -> session.ping();
        default -> session.sendText(message);
      }
    }

    @Override
    public void onBinary(Session session, byte[] message) throws IOException {
      session.sendBinary(message);
    }

    @Override
    public void onError(Session session, Throwable failure) {
      atServer.add(failure instanceof IOException ? "broken" : "error " + failure.getMessage());
    }

    @Override
    public void onClose(Session session, int code, String reason) {
      try {
        session.sendText("too late");
      } catch (IOException expected) {
        atServer.add("closed " + code);
      }
    }

    @Override
    public int maxMessageBytes() {
      return LIMIT;
    }

    @Override
    public Duration idleTimeout() {
      return room.equals("brief") ? Duration.ofMillis(200) : Duration.ZERO;
    }

    @Override
    public List<String> subprotocols() {
      return List.of("v2", "v1");
    }
  }

  private class Client implements Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public void onOpen(java.net.http.WebSocket socket) {
      socket.request(Long.MAX_VALUE);
    }

    @Override
    public CompletionStage<?> onText(
        java.net.http.WebSocket socket, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        atClient.add(text.toString());
        text.setLength(0);
      }
      return null;
    }

    @Override
    public CompletionStage<?> onBinary(
        java.net.http.WebSocket socket, ByteBuffer data, boolean last) {
      return note("binary " + ISO_8859_1.decode(data));
    }

    @Override
    public CompletionStage<?> onPing(java.net.http.WebSocket socket, ByteBuffer data) {
      return note("pinged");
    }

    @Override
    public CompletionStage<?> onPong(java.net.http.WebSocket socket, ByteBuffer data) {
      return note("pong " + ISO_8859_1.decode(data));
    }

    @Override
    public CompletionStage<?> onClose(java.net.http.WebSocket socket, int code, String reason) {
      return note(("closed " + code + " " + reason).trim());
    }

    private CompletionStage<?> note(String event) {
      atClient.add(event);
      return null;
    }
  }

  @BeforeEach
  void start() {
    Handler echo =
        request -> Response.upgrade(request, new Echo(request.route().orElseThrow().value("room")));
    Middleware guard =
        (request, next) ->
            request.encodedPath().endsWith("locked")
                ? Response.forbidden()
                : next.handle(request).withCookie(SetCookie.of("seen", "1"));
    Router router =
        Router.builder()
            .route(RouteDefinition.of(GET, "/rooms/{room}", echo).use(guard).webSocket())
            .route(GET, "/deaf", request -> Response.upgrade(request, new WebSocket() {}))
            .build();
    server = JettyServer.start(router, 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private java.net.http.WebSocket connect(String path) {
    return HttpClient.newHttpClient()
        .newWebSocketBuilder()
        .subprotocols("v1", "v2")
        .buildAsync(URI.create("ws://127.0.0.1:" + server.port() + path), new Client())
        .join();
  }

  private java.net.http.WebSocket enter(String room) throws InterruptedException {
    java.net.http.WebSocket socket = connect("/rooms/" + room);
    assertThat(atClient.take()).isEqualTo(room + " v2");
    return socket;
  }

  @Test
  void textAndBinaryMessagesGoBothWays() throws Exception {
    java.net.http.WebSocket socket = connect("/rooms/a%2Fb");
    assertThat(atClient.take()).isEqualTo("a/b v2");
    socket.sendText("tea ", false).join().sendText("\uD83C\uDF75", true).join();
    assertThat(atClient.take()).isEqualTo("tea \uD83C\uDF75");
    socket.sendText("", true).join();
    assertThat(atClient.take()).isEmpty();
    socket.sendBinary(ISO_8859_1.encode("\u00ff\u00fe"), true).join();
    assertThat(atClient.take()).isEqualTo("binary \u00ff\u00fe");
    socket.sendClose(1000, "done").join();
    assertThat(atServer.take()).isEqualTo("closed 1000");
  }

  @Test
  void pingsGoBothWays() throws Exception {
    java.net.http.WebSocket socket = enter("a").sendPing(UTF_8.encode("hi")).join();
    assertThat(atClient.take()).isEqualTo("pong hi");
    socket.sendText("ping", true).join();
    assertThat(atClient.take()).isEqualTo("pinged");
  }

  @Test
  void theSizeLimitCountsAllFramesOfAMessage() throws Exception {
    String full = "x".repeat(LIMIT);
    java.net.http.WebSocket socket = enter("a").sendText(full, true).join();
    assertThat(atClient.take()).isEqualTo(full);
    socket.sendText(full, false).join().sendText("x", true).join();
    assertThat(atClient.take()).isEqualTo("closed 1009 The limit is 100000 bytes");
    assertThat(atServer.take()).isEqualTo("closed 1009");
  }

  @Test
  void aCallbackThatThrowsTellsTheClientNothing() throws Exception {
    enter("a").sendText("throw", true).join();
    assertThat(atClient.take()).isEqualTo("closed 1011");
    assertThat(List.of(atServer.take(), atServer.take()))
        .containsExactly("error a secret", "closed 1011");
  }

  @Test
  void theServerCanCloseWithItsOwnCode() throws Exception {
    enter("a").sendText("bye", true).join();
    assertThat(atClient.take()).isEqualTo("closed 4001 as you wish");
  }

  @Test
  void aKindOfMessageWithNoCallbackIsRefused() throws Exception {
    connect("/deaf").sendText("hello", true).join();
    assertThat(atClient.take()).startsWith("closed 1003");
  }

  @Test
  void aClientThatVanishesIsReported() throws Exception {
    enter("a").abort();
    assertThat(List.of(atServer.take(), atServer.take())).containsExactly("broken", "closed 1006");
  }

  @Test
  void aSilentConnectionIsClosed() throws Exception {
    connect("/rooms/brief");
    assertThat(List.of(atServer.take(), atServer.take())).containsExactly("broken", "closed 1001");
  }

  @ParameterizedTest
  @CsvSource({"a", "busy"})
  void stoppingTheServerSaysGoodbye(String room) throws Exception {
    enter(room);
    server.close();
    assertThat(atClient.take()).isEqualTo("closed 1001 The server is stopping");
    assertThat(atServer.take()).isEqualTo("closed 1001");
  }

  @Test
  void textThatIsNotUtf8IsRefused() throws Exception {
    try (Wire wire = new Wire(server).send("GET /rooms/a" + HANDSHAKE + KEY + "\r\n")) {
      assertThat(wire.until("\r\n\r\n"))
          .contains("Set-Cookie: seen=1", "s3pPLMBiTxaQ9kYGzzhZRbK+xOo=");
      wire.send("\u0081\u0081\0\0\0\0\u00ff");
      assertThat(atServer.take()).isEqualTo("closed 1007");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/rooms/a, http://shop.test, true, 101",
    "/rooms/a, http://other.test, true, 403",
    "/deaf, http://other.test, true, 403",
    "/rooms/locked, http://shop.test, true, 403",
    "/rooms/a, http://shop.test, false, 400"
  })
  void theOriginTheMiddlewareAndTheKeyAreCheckedBeforeTheUpgrade(
      String path, String origin, boolean key, int status) throws IOException {
    try (Wire wire = new Wire(server)) {
      wire.send("GET " + path + HANDSHAKE + (key ? KEY : "") + "Origin: " + origin + "\r\n\r\n");
      assertThat(wire.until("\r\n")).startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void aPlainRequestIsToldToUpgrade() throws IOException {
    assertThat(Wire.ask(server, "GET /rooms/a"))
        .startsWith("HTTP/1.1 426")
        .contains("Upgrade: websocket");
  }
}
