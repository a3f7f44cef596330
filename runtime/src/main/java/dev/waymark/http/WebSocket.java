package dev.waymark.http;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a route does with one WebSocket connection; see {@link Response#upgrade}. The callbacks for
 * messages come one at a time and may block: the next message is not read until they return. One
 * that throws is followed by {@link #onError}, and closes the connection with code 1011.
 */
public interface WebSocket {
  /** The connection is open. */
  default void onOpen(Session session) throws Exception {}

  /** A whole text message has come. By default, that closes the connection with code 1003. */
  default void onText(Session session, String message) throws Exception {
    session.close(1003, "Text messages are not taken");
  }

  /** A whole binary message has come. By default, that closes the connection with code 1003. */
  default void onBinary(Session session, byte[] message) throws Exception {
    session.close(1003, "Binary messages are not taken");
  }

  /**
   * The connection has ended, for whatever cause. This is called once, and no message follows. It
   * does not wait for a callback that blocks, so it can release that one.
   */
  default void onClose(Session session, int code, String reason) {}

  /**
   * A callback threw, or the connection failed, which an {@link IOException} stands for. By
   * default, the first is logged as an error and the second at debug level.
   */
  default void onError(Session session, Throwable failure) {
    Level level = failure instanceof IOException ? Level.DEBUG : Level.ERROR;
    System.getLogger("dev.waymark.http").log(level, "A WebSocket failed", failure);
  }

  /** Returns the limit for an incoming message, 64 KiB by default. Past it, the code is 1009. */
  default int maxMessageBytes() {
    return 64 * 1024;
  }

  /** Returns how long the connection may be silent, five minutes by default; zero for ever. */
  default Duration idleTimeout() {
    return Duration.ofMinutes(5);
  }

  /** Returns the subprotocols that are spoken here, the preferred one first. */
  default List<String> subprotocols() {
    return List.of();
  }

  /** An open connection. Any thread may use it. A send waits while the client is behind. */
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
