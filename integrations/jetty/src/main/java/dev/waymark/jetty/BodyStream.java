package dev.waymark.jetty;

import java.io.IOException;
import java.io.OutputStream;

/**
 * What a streamed body writes to. It tells a client that left from a writer that failed, and
 * ignores {@code close}: a writer's try-with-resources must not mark half a body as whole.
 */
final class BodyStream extends OutputStream {
  private final OutputStream out;
  private boolean broken;

  BodyStream(OutputStream out) {
    this.out = out;
  }

  /** Whether the connection failed. */
  boolean isBroken() {
    return broken;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw broken(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  /** Marks the body as whole. */
  void finish() throws IOException {
    try {
      out.close();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private IOException broken(IOException failure) {
    broken = true;
    return failure;
  }
}
