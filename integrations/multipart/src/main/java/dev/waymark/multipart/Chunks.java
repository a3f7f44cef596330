package dev.waymark.multipart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eclipse.jetty.io.Content;

/**
 * Cuts a body into chunks for the parser.
 *
 * <p>If a part starts as a boundary does, as a PEM file does with its dashes, and a chunk ends
 * right there, Jetty 12.1 puts a line feed before the part's content. So each chunk is filled, and
 * none ends within what may be a boundary.
 */
final class Chunks {
  static final int BYTES = 32 * 1024;

  private final InputStream in;
  private final byte[] delimiter;
  private final byte[] buffer = new byte[BYTES];

  /** The bytes at the end of the buffer that the last chunk left out. */
  private int held;

  Chunks(InputStream in, String boundary) {
    this.in = in;
    this.delimiter = ("\n--" + boundary).getBytes(US_ASCII);
  }

  /** Returns a chunk that is valid until the next call. */
  Content.Chunk next() throws IOException {
    System.arraycopy(buffer, BYTES - held, buffer, 0, held);
    int length = held + in.readNBytes(buffer, held, BYTES - held);
    boolean last = length < BYTES;
    held = 0;
    for (int n = 2; n < delimiter.length && !last; n++) {
      if (Arrays.equals(buffer, BYTES - n, BYTES, delimiter, 0, n)) {
        held = n - 1;
      }
    }
    return Content.Chunk.from(ByteBuffer.wrap(buffer, 0, length - held), last);
  }
}
