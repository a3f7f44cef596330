package dev.waymark.routing;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.internal.Metered;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A gzipped body, which is inflated as it is read. Every limit thus counts the inflated bytes. */
final class InflatedBody extends Metered {
  /** The JDK recurses for each empty member, so no amount of content saves up more than this. */
  private static final int MAX_ALLOWANCE = 32 * 1024;

  private final RequestBody compressed;
  private @Nullable InputStream sent;
  private @Nullable InputStream plain;

  /** How many more bytes may come before any content does. */
  private long allowance = MAX_ALLOWANCE;

  private boolean ended;

  private InflatedBody(RequestBody compressed) {
    this.compressed = compressed;
  }

  /** Returns the request as if it had been sent plain, unless it has another coding than gzip. */
  static Request of(Request request) {
    Headers headers = request.headers();
    if (!headers.contains("Content-Encoding")
        || !String.join(",", headers.elements("Content-Encoding"))
            .matches("(?i)(identity,)?(x-)?gzip(,identity)?")) {
      return request;
    }
    RequestBody body = request.body();
    return request
        .withHeaders(headers.without("Content-Encoding").without("Content-Length"))
        .withBody(
            body.length().orElse(-1) == 0 ? body : RequestBody.of(new InflatedBody(body), -1));
  }

  private InputStream sent() {
    if (sent == null) {
      sent = compressed.stream();
    }
    return sent;
  }

  @Override
  public void hold(long bytes) {
    hold(sent(), bytes);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      if (plain == null) {
        plain = new GZIPInputStream(new Counted(sent()), 8192);
      }
      int read = ended ? -1 : plain.read(buffer, offset, length);
      allowance = Math.min(allowance + 32L * read, MAX_ALLOWANCE);
      if (read < 0) {
        ended = true;
        plain.close();
      }
      return read;
    } catch (IOException e) {
      throw new HttpException(Problem.of(400).withDetail("The body is not valid gzip."), e);
    }
  }

  /** Ends a stream of empty blocks, which no limit on the inflated size would. */
  private final class Counted extends FilterInputStream {

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      count(1);
      return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return count(in.read(buffer, offset, length));
    }

    private int count(int bytes) {
      allowance -= bytes;
      if (allowance < 0) {
        throw new HttpException(400, "The gzipped body is far longer than what it holds.");
      }
      return bytes;
    }

    /** Before JDK 23, the stream is taken to end after any member behind which nothing waits. */
    @Override
    public int available() {
      return 1;
    }
  }
}
