package dev.waymark.client.generated;

import dev.waymark.client.ClientException;
import dev.waymark.client.ClientRequest;
import dev.waymark.http.HttpException;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import org.jspecify.annotations.Nullable;

/**
 * The body of one request. A failure of the caller's own stream is kept apart from the network's.
 */
final class OutgoingBody {
  private final ClientRequest request;
  private volatile boolean opened;
  private volatile @Nullable ClientException failure;

  OutgoingBody(ClientRequest request) {
    this.request = request;
  }

  BodyPublisher publisher() {
    long length = request.body().length().orElse(-1);
    if (length == 0) {
      return BodyPublishers.noBody();
    }
    BodyPublisher stream = BodyPublishers.ofInputStream(Watched::new);
    return length < 0 ? stream : BodyPublishers.fromPublisher(stream, length);
  }

  /** Whether it can still be sent from its start. */
  boolean isWhole() {
    return !opened || request.body().length().isPresent();
  }

  /** Returns why the caller's stream could not be read, if it could not. */
  @Nullable ClientException failure() {
    return failure;
  }

  private final class Watched extends InputStream {
    private @Nullable InputStream in;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        if (in == null) {
          opened = true;
          in = request.body().stream();
        }
        return in.read(buffer, offset, length);
      } catch (IOException | RuntimeException e) {
        // A RequestBody words an IOException as a server would.
        Throwable cause =
            e instanceof HttpException && e.getCause() instanceof IOException own ? own : e;
        failure =
            new ClientException(
                ClientException.Reason.CONNECTION,
                request + " was broken off, since its body could not be read: " + cause,
                cause);
        throw new IOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      if (in != null) {
        in.close();
      }
    }
  }
}
