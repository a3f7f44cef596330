package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.jetty.JettyServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WebSocketsTest {
  private static final JettyServer SERVER = NotesServer.start(new NotesServer());

  private final NotesClient client = new NotesClient(NotesServer.config(SERVER));
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  private class Recorder implements WebSocket {
    @Override
    public void onOpen(Session session) {
      events.add("open");
    }

    @Override
    public void onText(Session session, String message) {
      events.add(message);
    }

    @Override
    public void onBinary(Session session, byte[] message) {
      events.add(Arrays.toString(message));
    }

    @Override
    public void onError(Session session, Throwable failure) {
      events.add("error " + failure.getMessage());
    }

    @Override
    public void onClose(Session session, int code, String reason) {
      events.add("close " + code);
    }
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private void expect(String... expected) throws InterruptedException {
    for (String event : expected) {
      assertThat(events.take()).isEqualTo(event);
    }
  }

  @Test
  void messagesGoBothWaysUntilTheServerCloses() throws Exception {
    WebSocket.Session session = client.chat("a/b é", Optional.of("ada"), new Recorder());
    String large = "é😀".repeat(10_000);
    session.sendText(large);
    session.ping();
    session.sendBinary(new byte[] {1, 2});
    session.sendText("bye");

    expect("open", "ada is in a/b é", large, "[1, 2]", "close 4000");
    assertThat(session.isOpen()).isFalse();
  }

  @Test
  void aHandshakePassesTheInterceptorsAndAgreesOnASubprotocol() throws Exception {
    Recorder listener =
        new Recorder() {
          @Override
          public List<String> subprotocols() {
            return List.of("chat.v1", "chat.v2");
          }
        };
    ClientConfig config =
        NotesServer.config(SERVER)
            .withInterceptor((request, next) -> next.proceed(request.withHeader("X-Name", "bo")));
    WebSocket.Session session =
        new NotesClient(config).async().chat("x", Optional.empty(), listener).join();

    assertThat(session.subprotocol()).contains("chat.v2");
    expect("open", "bo is in x");
    session.close(1000, "");
    expect("close 1000");
    assertThatThrownBy(() -> session.sendText("late")).isInstanceOf(IOException.class);
  }

  @Test
  void aRefusedHandshakeHasItsProblem() {
    assertThatThrownBy(() -> client.chat("locked", Optional.empty(), new Recorder()))
        .isInstanceOf(StatusException.class)
        .hasMessage("GET /notes/chat/{room} answered 403: Members only");
    assertThat(events).isEmpty();
  }

  @Test
  void aMessageOverTheLimitClosesTheConnection() throws InterruptedException {
    client.chat(
        "x",
        Optional.empty(),
        new Recorder() {
          @Override
          public int maxMessageBytes() {
            return 5;
          }
        });

    expect("open", "close 1008");
  }

  @Test
  void aListenerThatThrowsClosesTheConnection() throws InterruptedException {
    client.chat(
        "x",
        Optional.empty(),
        new Recorder() {
          @Override
          public void onText(Session session, String message) {
            throw new IllegalStateException("planned");
          }
        });

    expect("open", "error planned", "close 1011");
  }

  @Test
  void silenceClosesTheConnection() throws InterruptedException {
    client.chat(
        "x",
        Optional.empty(),
        new Recorder() {
          @Override
          public void onText(Session session, String greeting) {}

          @Override
          public Duration idleTimeout() {
            return Duration.ofMillis(200);
          }
        });

    expect("open", "close 1001");
  }

  @Test
  void theInterfacesOwnMethodStandsInForTheRemoteHandler() throws Exception {
    try (JettyServer gateway =
        NotesServer.serve(
            request -> Response.upgrade(request, client.chat("far", Optional.empty())))) {
      WebSocket.Session session =
          new NotesClient(NotesServer.config(gateway))
              .chat("near", Optional.empty(), new Recorder());
      session.sendBinary(new byte[] {7});
      session.sendText("bye");

      expect("open", "guest is in far", "[7]", "close 4000");
    }
  }
}
