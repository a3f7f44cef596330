package dev.waymark.internal;

import java.io.IOException;
import java.io.InputStream;

/** A request body's stream whose server bounds the memory that all buffered bodies take. */
public abstract class Metered extends InputStream {

  /** Says that this many bytes of the body are now held in all. It may wait, or refuse. */
  public abstract void hold(long bytes);

  /** Tells any stream so, if it is metered. */
  public static void hold(InputStream in, long bytes) {
    if (in instanceof Metered metered) {
      metered.hold(bytes);
    }
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;
}
