package dev.waymark.jetty;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.WebSocket;
import dev.waymark.internal.Percent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.util.Blocker;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.CloseStatus;
import org.eclipse.jetty.websocket.core.CoreSession;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/** Joins Jetty's frames into messages for one {@link WebSocket}, and sends that one's messages. */
final class WebSocketConnection implements FrameHandler, WebSocket.Session {
  private final WebSocket webSocket;
  private final WebSocketUpgrades upgrades;
  private final int maxMessageBytes;
  private final Duration idleTimeout;
  private volatile @Nullable CoreSession core;

  // Jetty hands over one frame at a time, and the next only on demand.
  private ByteArrayOutputStream message = new ByteArrayOutputStream();
  private boolean text;

  WebSocketConnection(WebSocket webSocket, WebSocketUpgrades upgrades) {
    this.webSocket = webSocket;
    this.upgrades = upgrades;
    this.maxMessageBytes = webSocket.maxMessageBytes();
    this.idleTimeout = webSocket.idleTimeout();
  }

  private CoreSession core() {
    return requireNonNull(core, "the connection is not open yet");
  }

  @Override
  public void onOpen(CoreSession session, Callback callback) {
    core = session;
    session.setIdleTimeout(idleTimeout);
    // First, since onOpen may send in a loop until the server stops.
    upgrades.opened(this);
    try {
      webSocket.onOpen(this);
    } catch (Throwable failure) {
      fail(failure);
    }
    if (session.isClosed()) {
      upgrades.closed(this);
    }
    proceed(callback);
  }

  @Override
  public void onFrame(Frame frame, Callback callback) {
    if (frame.getOpCode() == OpCode.CLOSE) {
      // Jetty sends the reply.
      callback.succeeded();
    } else if (frame.getOpCode() == OpCode.PING && isOpen()) {
      // Reading waits for the pong, so a client cannot pile them up.
      Frame pong = new Frame(OpCode.PONG).setPayload(payload(frame));
      core().sendFrame(pong, Callback.from(() -> proceed(callback)), false);
    } else {
      if (frame.isDataFrame() && isOpen()) {
        try {
          receive(frame);
        } catch (Throwable failure) {
          fail(failure);
        }
      }
      proceed(callback);
    }
  }

  private void proceed(Callback callback) {
    callback.succeeded();
    if (core().isInputOpen()) {
      core().demand();
    }
  }

  private static byte[] payload(Frame frame) {
    return frame.hasPayload() ? BufferUtil.toArray(frame.getPayload()) : new byte[0];
  }

  private void receive(Frame frame) throws Exception {
    if (frame.getOpCode() != OpCode.CONTINUATION) {
      text = frame.getOpCode() == OpCode.TEXT;
    }
    if (frame.getPayloadLength() > maxMessageBytes - message.size()) {
      close(CloseStatus.MESSAGE_TOO_LARGE, "The limit is " + maxMessageBytes + " bytes");
      return;
    }
    message.writeBytes(payload(frame));
    if (!frame.isFin()) {
      return;
    }
    byte[] bytes = message.toByteArray();
    // A new buffer, so that one large message does not stay with an idle connection.
    message = new ByteArrayOutputStream();
    if (!text) {
      webSocket.onBinary(this, bytes);
      return;
    }
    String decoded = Percent.utf8(bytes);
    if (decoded == null) {
      close(CloseStatus.BAD_PAYLOAD, "The text is not UTF-8");
    } else {
      webSocket.onText(this, decoded);
    }
  }

  /** Left to Jetty, the exception's message would go to the client as the reason. */
  private void fail(Throwable failure) {
    if (core().isClosed() || (failure instanceof IOException && !isOpen())) {
      log(failure);
    } else {
      report(failure);
      close(CloseStatus.SERVER_ERROR, "");
    }
  }

  private void report(Throwable failure) {
    try {
      webSocket.onError(this, failure);
    } catch (RuntimeException second) {
      log(second);
    }
  }

  private static void log(Throwable failure) {
    Level level = failure instanceof IOException ? Level.DEBUG : Level.ERROR;
    System.getLogger("dev.waymark.jetty").log(level, "A WebSocket callback failed", failure);
  }

  @Override
  public void onError(Throwable cause, Callback callback) {
    if (core != null) {
      report(cause instanceof IOException ? cause : new IOException(cause.getMessage(), cause));
    }
    callback.succeeded();
  }

  @Override
  public void onClosed(CloseStatus status, Callback callback) {
    upgrades.closed(this);
    try {
      if (core != null) {
        webSocket.onClose(this, status.getCode(), Objects.toString(status.getReason(), ""));
      }
    } catch (RuntimeException failure) {
      log(failure);
    }
    callback.succeeded();
  }

  @Override
  public void sendText(String message) throws IOException {
    send(new Frame(OpCode.TEXT, message));
  }

  @Override
  public void sendBinary(byte[] message) throws IOException {
    send(new Frame(OpCode.BINARY, ByteBuffer.wrap(message)));
  }

  @Override
  public void ping() throws IOException {
    send(new Frame(OpCode.PING));
  }

  private void send(Frame frame) throws IOException {
    try (Blocker.Callback sent = Blocker.callback()) {
      core().sendFrame(frame, sent, false);
      sent.block();
    } catch (RuntimeException e) {
      // Jetty reports a timeout unchecked. A loop over many sessions must need only one catch.
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close(int code, String reason) {
    if (!CloseStatus.isTransmittableStatusCode(code)) {
      throw new IllegalArgumentException(
          code + " is no close code; use 1000, or your own from 4000 to 4999");
    }
    core().close(code, reason, Callback.NOOP);
  }

  @Override
  public boolean isOpen() {
    return core().isOutputOpen();
  }

  @Override
  public Optional<String> subprotocol() {
    return Optional.ofNullable(core().getNegotiatedSubProtocol());
  }
}
