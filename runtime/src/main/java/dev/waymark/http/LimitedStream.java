package dev.waymark.http;

import dev.waymark.internal.Metered;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A client's bytes, which end in an {@link HttpException} if there are too many or too few. */
final class LimitedStream extends Metered {
  /** What {@link #readAllBytes()} would allocate for any body, however short. */
  private static final int SMALL = 8192;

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
  byte[] buffer(long declared) throws IOException {
    buffering = true;
    hold(0);
    if (declared < 0 || declared > SMALL) {
      return readAllBytes();
    }
    byte[] start = new byte[(int) declared + 1];
    int length = readNBytes(start, 0, start.length);
    // A stream that was put in by hand may be longer than it declares.
    byte[] rest = length < start.length ? new byte[0] : readAllBytes();
    byte[] all = Arrays.copyOf(start, length + rest.length);
    System.arraycopy(rest, 0, all, length, rest.length);
    return all;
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
