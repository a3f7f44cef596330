package dev.waymark.http;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The callbacks of one WebSocket connection. Return an instance from a handler to accept the
 * connection.
 *
 * <pre>{@code
 * @Route("/echo")
 * WebSocket echo() {
 *   return new WebSocket() {
 *     @Override
 *     public void onText(Session session, String message) throws IOException {
 *       session.sendText(message);
 *     }
 *   };
 * }
 * }</pre>
 *
 * <p>The message callbacks run one at a time, and they may block. The next message is not read
 * until the callback returns. If a callback throws, {@link #onError} is called and the connection
 * closes with code 1011.
 */
public interface WebSocket {
  /** Called when the connection is open. */
  default void onOpen(Session session) throws Exception {}

  /** Called with each whole text message. By default, it closes the connection with code 1003. */
  default void onText(Session session, String message) throws Exception {
    session.close(1003, "Text messages are not taken");
  }

  /** Called with each whole binary message. By default, it closes the connection with code 1003. */
  default void onBinary(Session session, byte[] message) throws Exception {
    session.close(1003, "Binary messages are not taken");
  }

  /**
   * Called once when the connection has ended, for any reason. No message follows it. It may run
   * while another callback still blocks, so you can interrupt that one from here.
   */
  default void onClose(Session session, int code, String reason) {}

  /**
   * Called when a callback throws or the connection fails. A failed connection gives an {@link
   * IOException}, which by default is logged at debug level. Any other failure is logged as an
   * error.
   */
  default void onError(Session session, Throwable failure) {
    Level level = failure instanceof IOException ? Level.DEBUG : Level.ERROR;
    System.getLogger("dev.waymark.http").log(level, "A WebSocket failed", failure);
  }

  /**
   * Returns the maximum size of an incoming message, 64 KiB by default. A larger message closes the
   * connection with code 1009.
   */
  default int maxMessageBytes() {
    return 64 * 1024;
  }

  /**
   * Returns how long the connection may be idle before it is closed, five minutes by default. Zero
   * turns the timeout off.
   */
  default Duration idleTimeout() {
    return Duration.ofMinutes(5);
  }

  /** Returns the supported subprotocols, the preferred one first. */
  default List<String> subprotocols() {
    return List.of();
  }

  /**
   * An open connection, which any thread may use. A send blocks while the client reads too slowly.
   */
  interface Session {
    /** Sends a text message. */
    void sendText(String message) throws IOException;

    /** Sends a binary message. */
    void sendBinary(byte[] message) throws IOException;

    /** Sends a ping, which keeps an idle connection open. */
    void ping() throws IOException;

    /** Starts to close the connection, with an RFC 6455 code; 1000 is the normal one. */
    void close(int code, String reason);

    /** Whether messages can still be sent. */
    boolean isOpen();

    /** Returns the subprotocol that was agreed on, if any was. */
    Optional<String> subprotocol();
  }
}
