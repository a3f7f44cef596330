package dev.waymark.multipart;

import dev.waymark.http.Upload;
import dev.waymark.internal.Percent;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** The bytes of one part: in memory, and in a temporary file once they outgrow a threshold. */
final class PartContent implements Closeable {
  /**
   * A streamed response deletes its request's files when it is closed. Nothing closes one that a
   * middleware drops, as by throwing, so a file also goes once its upload is unreachable.
   */
  private static final Cleaner ABANDONED = Cleaner.create();

  private final int threshold;
  private final List<Path> temporary;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private OutputStream out = memory;
  private @Nullable Path file;

  PartContent(int threshold, List<Path> temporary) {
    this.threshold = threshold;
    this.temporary = temporary;
  }

  void write(ByteBuffer bytes) throws IOException {
    if (file == null && bytes.remaining() > threshold - memory.size()) {
      // On a POSIX file system, only its owner can read such a file.
      Path created = Files.createTempFile("waymark-upload-", ".tmp");
      temporary.add(created);
      file = created;
      out = Files.newOutputStream(created);
      memory.writeTo(out);
    }
    BufferUtil.writeTo(bytes, out);
  }

  /** Returns a {@code String}, or the bytes if they are not of the charset. */
  Object text(Charset charset) {
    byte[] bytes = memory.toByteArray();
    String text = Percent.text(bytes, charset);
    return text == null ? bytes : text;
  }

  Upload upload(String fileName, String mediaType) {
    Path stored = file;
    if (stored == null) {
      return Upload.of(fileName, mediaType, memory.toByteArray());
    }
    Upload upload = Upload.of(fileName, mediaType, stored);
    ABANDONED.register(upload, () -> stored.toFile().delete());
    return upload;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
