package dev.waymark.multipart;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpException;
import dev.waymark.http.Limits;
import dev.waymark.http.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Turns the parser's events into texts and uploads, within the limits. */
final class PartListener extends MultiPart.AbstractPartsListener implements Closeable {
  /** A file of up to this size stays in memory. */
  private static final int SMALL_FILE = 16 * 1024;

  private interface Step {
    void run() throws IOException;
  }

  private final Limits limits;
  private final Predicate<String> keepsFile;
  private final BiConsumer<String, Object> parts;
  private final List<Path> temporary;
  private Charset charset;
  private int count;
  private long size;
  private long textBytes;
  private long fileBytesInMemory;

  /** Null between parts, and for a file that no field takes. */
  private @Nullable PartContent content;

  /** The parser swallows what a listener throws, so that waits here. */
  private @Nullable Throwable failure;

  PartListener(
      Limits limits,
      Charset charset,
      Predicate<String> keepsFile,
      BiConsumer<String, Object> parts,
      List<Path> temporary) {
    this.limits = limits;
    this.charset = charset;
    this.keepsFile = keepsFile;
    this.parts = parts;
    this.temporary = temporary;
  }

  long bytesInMemory() {
    return textBytes + fileBytesInMemory;
  }

  void throwIfFailed() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  private void attempt(Step step) {
    try {
      if (failure == null) {
        step.run();
      }
    } catch (IOException e) {
      failure = new UncheckedIOException("cannot store an upload", e);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  @Override
  public void onPartHeaders() {
    attempt(this::begin);
  }

  private void begin() {
    if (++count > limits.multipartParts()) {
      throw new HttpException(
          413, "The form has more parts than the limit of " + limits.multipartParts() + ".");
    } else if (getName() == null) {
      throw new HttpException(400, "A part of the form has no Content-Disposition with a name.");
    }
    size = 0;
    countText(getName().length() + Objects.toString(getFileName(), "").length());
    if (getFileName() == null) {
      content = new PartContent(Integer.MAX_VALUE, temporary);
    } else if (keepsFile.test(unescaped(getName()))) {
      content = new PartContent(SMALL_FILE, temporary);
    }
  }

  @Override
  public void onPartContent(Content.Chunk chunk) {
    attempt(() -> write(chunk.getByteBuffer().slice()));
  }

  private void write(ByteBuffer bytes) throws IOException {
    size += bytes.remaining();
    if (getFileName() == null) {
      countText(bytes.remaining());
    } else if (size > limits.uploadBytes()) {
      throw new HttpException(
          413, "A file is larger than the limit of " + limits.uploadBytes() + " bytes.");
    }
    if (content != null) {
      content.write(bytes);
    }
  }

  private void countText(int bytes) {
    textBytes += bytes;
    if (textBytes > limits.bufferedBodyBytes()) {
      throw new HttpException(
          413,
          "The text of the form is larger than the limit of "
              + limits.bufferedBodyBytes()
              + " bytes.");
    }
  }

  @Override
  public void onPart(String name, @Nullable String fileName, HttpFields headers) {
    attempt(() -> end(name, fileName, Objects.toString(headers.get(HttpHeader.CONTENT_TYPE), "")));
  }

  private void end(String name, @Nullable String fileName, String type) throws IOException {
    PartContent ended = content;
    close();
    if (fileName == null) {
      String declared = MimeTypes.getCharsetFromContentType(type);
      Object text = requireNonNull(ended).text(declared == null ? charset : charset(declared));
      // A browser puts its own charset into a hidden field of this name (RFC 7578, section 4.6).
      if (name.equals("_charset_") && text instanceof String named && !named.isEmpty()) {
        charset = charset(named);
      }
      parts.accept(unescaped(name), text);
    } else if (ended != null && !(fileName.isEmpty() && size == 0)) {
      fileBytesInMemory += size <= SMALL_FILE ? size : 0;
      parts.accept(unescaped(name), ended.upload(unescaped(fileName), type));
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new HttpException(
          Problem.of(415).withDetail("A part of the form has an unknown charset."), e);
    }
  }

  /** Browsers escape these three characters in a name, and no others. */
  private static String unescaped(String name) {
    return name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n");
  }

  @Override
  public void onFailure(Throwable cause) {
    if (failure == null) {
      String detail = "The body is not well-formed multipart/form-data, or it ends too early.";
      failure =
          cause instanceof Error
              ? cause
              : new HttpException(Problem.of(400).withDetail(detail), cause);
    }
  }

  /** Closes the file that is being written, if any. */
  @Override
  public void close() throws IOException {
    PartContent open = content;
    content = null;
    if (open != null) {
      open.close();
    }
  }
}
