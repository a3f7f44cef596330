package dev.waymark.jetty;

import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpStream;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Makes the idle timeout of one exchange count only the time that a read or a write waits. Jetty
 * counts from the last byte, and fails whatever is under way when its timer fires, even a write
 * that began a microsecond ago.
 */
final class IdleClock {
  private final EndPoint socket;

  /** An HTTP/2 stream has a timer beside its connection's. It is off while nothing waits. */
  private @Nullable HttpStream stream;

  private long streamTimeout;
  private int waits;

  IdleClock(Request in) {
    in.addIdleTimeoutListener(timeout -> false);
    EndPoint end = in.getConnectionMetaData().getConnection().getEndPoint();
    while (end instanceof EndPoint.Wrapper wrapper) {
      end = wrapper.unwrap();
    }
    socket = end;
    if (in.getConnectionMetaData().getHttpVersion() == HttpVersion.HTTP_2) {
      in.addHttpStreamWrapper(
          own -> {
            stream = own;
            streamTimeout = own.getIdleTimeout();
            own.setIdleTimeout(0);
            return own;
          });
    }
  }

  /** Returns how long a wait may last, in milliseconds; not positive if there is no limit. */
  long timeout() {
    return stream == null ? socket.getIdleTimeout() : streamTimeout;
  }

  void startWaiting() {
    if (socket instanceof TimedSocket timed) {
      timed.restart();
    }
    count(1);
  }

  void stopWaiting() {
    count(-1);
  }

  private void count(int change) {
    if (stream != null) {
      synchronized (this) {
        waits += change;
        stream.setIdleTimeout(waits > 0 ? streamTimeout : 0);
      }
    }
  }

  /** Returns a response whose writes start and stop this clock. */
  Response timing(Request in, Response out) {
    return new Response.Wrapper(in, out) {
      @Override
      public void write(boolean last, ByteBuffer bytes, Callback written) {
        startWaiting();
        // After the last write the timer stays on, to end a stream that the client leaves open.
        boolean stops = stream != null && !last;
        super.write(
            last, bytes, stops ? Callback.from(IdleClock.this::stopWaiting, written) : written);
      }
    };
  }

  /** Returns a connector whose sockets this clock can restart. */
  static ServerConnector connector(Server server, ConnectionFactory... protocols) {
    return new ServerConnector(server, protocols) {
      @Override
      protected SocketChannelEndPoint newEndPoint(
          SocketChannel channel, ManagedSelector selector, SelectionKey key) {
        TimedSocket socket = new TimedSocket(channel, selector, key, getScheduler());
        socket.setIdleTimeout(getIdleTimeout());
        return socket;
      }
    };
  }

  /** A wait starts either wholly before the timer looks at the clock, or after it has struck. */
  private static final class TimedSocket extends SocketChannelEndPoint {
    private final Object striking = new Object();

    TimedSocket(
        SocketChannel channel, ManagedSelector selector, SelectionKey key, Scheduler timer) {
      super(channel, selector, key, timer);
    }

    void restart() {
      synchronized (striking) {
        notIdle();
      }
    }

    @Override
    protected void onIdleExpired(TimeoutException timeout) {
      synchronized (striking) {
        if (getIdleFor() >= getIdleTimeout()) {
          super.onIdleExpired(timeout);
        }
      }
    }
  }
}
