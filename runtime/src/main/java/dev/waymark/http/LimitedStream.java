package dev.waymark.http;

import dev.waymark.internal.Metered;
import java.io.IOException;
import java.io.InputStream;

/** A client's bytes, which end in an {@link HttpException} if there are too many or too few. */
final class LimitedStream extends Metered {
  private final InputStream in;
  private final long limit;
  private long count;
  private boolean buffering;

  LimitedStream(InputStream in, long limit) {
    this.in = in;
    this.limit = limit;
  }

  static void check(long size, long limit) {
    if (size > limit) {
      throw new HttpException(413, "The body is larger than the limit of " + limit + " bytes.");
    }
  }

  static HttpException unfinished(IOException cause) {
    return new HttpException(Problem.of(400).withDetail("The body did not arrive whole."), cause);
  }

  /** Reads all that is left, with the server's leave to hold it in memory. */
  byte[] buffer() throws IOException {
    buffering = true;
    hold(0);
    return readAllBytes();
  }

  @Override
  public void hold(long bytes) {
    hold(in, bytes);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      int read = in.read(buffer, offset, length);
      count += Math.max(read, 0);
      check(count, limit);
      if (buffering) {
        hold(count);
      }
      return read;
    } catch (IOException e) {
      throw unfinished(e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
