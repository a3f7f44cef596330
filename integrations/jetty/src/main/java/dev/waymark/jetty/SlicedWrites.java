package dev.waymark.jetty;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingNestedCallback;

/**
 * Writes a large buffer in slices. The JDK copies whatever it is given into native memory, and
 * keeps that for the thread: a dozen threads that each sent 10 MiB would use up a limit of 128 MiB.
 */
final class SlicedWrites extends Response.Wrapper {
  private static final int SLICE_BYTES = 128 * 1024;

  SlicedWrites(Request in, Response out) {
    super(in, out);
  }

  @Override
  public void write(boolean last, ByteBuffer bytes, Callback written) {
    if (BufferUtil.length(bytes) <= SLICE_BYTES) {
      super.write(last, bytes, written);
      return;
    }
    if (last && !isCommitted() && !getHeaders().contains(HttpHeader.CONTENT_LENGTH)) {
      getHeaders().put(HttpHeader.CONTENT_LENGTH, bytes.remaining());
    }
    new IteratingNestedCallback(written) {
      @Override
      protected Action process() {
        if (!bytes.hasRemaining()) {
          return Action.SUCCEEDED;
        }
        ByteBuffer slice = bytes.slice(bytes.position(), Math.min(bytes.remaining(), SLICE_BYTES));
        bytes.position(bytes.position() + slice.remaining());
        getWrapped().write(last && !bytes.hasRemaining(), slice, this);
        return Action.SCHEDULED;
      }
    }.iterate();
  }
}
