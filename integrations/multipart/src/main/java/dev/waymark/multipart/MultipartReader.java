package dev.waymark.multipart;

import dev.waymark.http.HttpException;
import dev.waymark.http.Limits;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.internal.Metered;
import dev.waymark.internal.binding.Multipart;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;

/** The service that the runtime finds. It is no API. */
public final class MultipartReader implements Multipart {
  private static final int PART_HEADER_BYTES = 8 * 1024;

  /** RFC 2046 allows no longer one. */
  private static final int MAX_BOUNDARY = 70;

  /** For {@link java.util.ServiceLoader}. */
  public MultipartReader() {}

  @Override
  public void read(
      Request request,
      Predicate<String> keepsFile,
      BiConsumer<String, Object> parts,
      List<Path> temporary) {
    Limits limits = request.context(Limits.class);
    String boundary = boundary(request.header("Content-Type").orElse(""));
    Charset charset = request.body().charset();
    // The server closes the stream. Doing so here would cut off the answer to a refused body.
    InputStream in = request.body().withSizeLimit(limits.multipartBytes()).stream();
    try (PartListener listener = new PartListener(limits, charset, keepsFile, parts, temporary)) {
      MultiPart.Parser parser = new MultiPart.Parser(boundary, listener);
      parser.setPartHeadersMaxLength(PART_HEADER_BYTES);
      // The listener counts the parts, so as to answer 413.
      parser.setMaxParts(-1);
      Chunks chunks = new Chunks(in, boundary);
      for (boolean last = false; !last; ) {
        Content.Chunk chunk = chunks.next();
        last = chunk.isLast();
        parser.parse(chunk);
        listener.throwIfFailed();
        Metered.hold(in, listener.bytesInMemory());
      }
    } catch (IOException e) {
      // The client's failures come as an HttpException, so this one is the disk's.
      throw new UncheckedIOException("cannot store an upload", e);
    }
  }

  private static String boundary(String contentType) {
    String detail = "The Content-Type needs a boundary of 1 to " + MAX_BOUNDARY + " characters.";
    String boundary;
    try {
      boundary = MultiPart.extractBoundary(contentType);
    } catch (RuntimeException e) {
      throw new HttpException(Problem.of(400).withDetail(detail), e);
    }
    if (boundary == null || !boundary.matches("[ -~]{1," + MAX_BOUNDARY + "}")) {
      throw new HttpException(400, detail);
    }
    return boundary;
  }
}
