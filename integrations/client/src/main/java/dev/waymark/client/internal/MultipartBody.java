package dev.waymark.client.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.http.RequestBody;
import dev.waymark.http.Upload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** Writes {@code multipart/form-data} as a browser does. */
public final class MultipartBody {
  /** Up to this size the body is held in memory, so that it can be sent again. */
  private static final int SMALL = 1024 * 1024;

  private final String boundary = "waymark-" + UUID.randomUUID();
  private final List<Supplier<InputStream>> pieces = new ArrayList<>();
  private long length;

  public String contentType() {
    return "multipart/form-data; boundary=" + boundary;
  }

  /** Adds a part that is a {@code String} or an {@link Upload}. */
  public void add(String name, Object value) {
    String start = "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quoted(name);
    if (value instanceof Upload file) {
      if (file.fileName().isEmpty() && file.size() == 0) {
        throw new IllegalArgumentException(
            "cannot write " + name + ": a file with no name and no bytes would be read as absent");
      }
      text(
          start
              + "; filename="
              + quoted(file.fileName())
              + "\r\nContent-Type: "
              + file.mediaType()
              + "\r\n\r\n");
      pieces.add(file::stream);
      length += file.size();
      text("\r\n");
    } else {
      text(start + "\r\n\r\n" + value + "\r\n");
    }
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    pieces.add(() -> new ByteArrayInputStream(bytes));
    length += bytes.length;
  }

  /** Returns the body. A large one opens each file only when its turn comes. */
  public RequestBody body() {
    byte[] end = ("--" + boundary + "--\r\n").getBytes(UTF_8);
    InputStream all =
        new SequenceInputStream(
            new SequenceInputStream(opening(pieces.iterator())), new ByteArrayInputStream(end));
    if (length > SMALL) {
      return RequestBody.of(all, -1);
    }
    try (all) {
      return RequestBody.of(all.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  private static Enumeration<InputStream> opening(Iterator<Supplier<InputStream>> pieces) {
    return new Enumeration<>() {
      @Override
      public boolean hasMoreElements() {
        return pieces.hasNext();
      }

      @Override
      public InputStream nextElement() {
        return pieces.next().get();
      }
    };
  }
}
