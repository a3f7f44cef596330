package dev.waymark.client.generated;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.WebSocket;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What a client returns for a WebSocket route: it behaves as the remote handler does, by passing
 * messages both ways between the session that it is opened with and the server.
 */
final class Relay implements WebSocket {
  private final Function<WebSocket, Session> connect;
  private final Map<Session, Session> peers = new ConcurrentHashMap<>();

  Relay(Function<WebSocket, Session> connect) {
    this.connect = connect;
  }

  @Override
  public void onOpen(Session local) {
    peers.put(local, connect.apply(new Forwarder(local)));
  }

  private Forwarder to(Session local) {
    return new Forwarder(requireNonNull(peers.get(local), "the session was not opened"));
  }

  @Override
  public void onText(Session local, String message) throws IOException {
    to(local).onText(local, message);
  }

  @Override
  public void onBinary(Session local, byte[] message) throws IOException {
    to(local).onBinary(local, message);
  }

  @Override
  public void onClose(Session local, int code, String reason) {
    Session remote = peers.remove(local);
    if (remote != null) {
      new Forwarder(remote).onClose(local, code, reason);
    }
  }

  private record Forwarder(Session target) implements WebSocket {
    @Override
    public void onText(Session from, String message) throws IOException {
      target.sendText(message);
    }

    @Override
    public void onBinary(Session from, byte[] message) throws IOException {
      target.sendBinary(message);
    }

    /** 1005 and 1006 say that no code came, and cannot be sent on. */
    @Override
    public void onClose(Session from, int code, String reason) {
      target.close(code == 1005 ? 1000 : code == 1006 ? 1011 : code, reason);
    }
  }
}
