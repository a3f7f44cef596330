package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The body of a response: bytes in memory, or a stream that is written as the client reads it.
 * Handlers rarely need this class, since {@link Response} has factories for text, JSON, files and
 * streams.
 *
 * <pre>{@code
 * ResponseBody body = ResponseBody.streamed(out -> out.write(new byte[] {1, 2, 3}), 3, null);
 * Response.of(200).withHeader("Content-Type", "application/octet-stream").withBody(body);
 * }</pre>
 *
 * <p>A server closes each body that it gets. Middleware that discards a body must {@link #close()}
 * it, since the body may hold a file open.
 */
@SuppressWarnings("exports")
public final class ResponseBody implements Closeable {
  /** Produces a streamed body. */
  @FunctionalInterface
  public interface Writer {
    /** Writes the body. Throws {@link IOException} once the client has left. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final ResponseBody EMPTY = owning(new byte[0]);

  /** A {@code byte[]}, a {@link Writer}, or a value that waits for the router's {@link Json}. */
  private final Object content;

  /** The declared type of a value that waits; null for other content. */
  private final @Nullable Type type;

  private final long length;
  private final @Nullable Closeable resource;

  private ResponseBody(
      Object content, @Nullable Type type, long length, @Nullable Closeable resource) {
    this.type = type;
    this.content = content;
    this.length = length;
    this.resource = resource;
  }

  /** Returns the body with no bytes. */
  public static ResponseBody empty() {
    return EMPTY;
  }

  /** Returns a body that holds a copy of these bytes. */
  public static ResponseBody of(byte[] bytes) {
    return owning(bytes.clone());
  }

  /**
   * Returns a body that is copied from a stream, which is closed whether or not it is sent.
   *
   * @param length the exact length, or -1 if it is unknown
   */
  public static ResponseBody of(InputStream in, long length) {
    return streamed(length < 0 ? out -> relay(in, out) : in::transferTo, length, in);
  }

  /** Sends on what has come before it waits for more, as events and a process's output need. */
  private static void relay(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[16 * 1024];
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      out.write(buffer, 0, read);
      if (in.available() == 0) {
        out.flush();
      }
    }
  }

  /**
   * Returns a body that is a part of a stream, which is closed whether or not it is sent. What
   * follows the part is not read, so a file may grow meanwhile.
   */
  public static ResponseBody of(InputStream in, long offset, long length) {
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException("the offset and the length cannot be negative");
    }
    return streamed(out -> copy(in, offset, length, out), length, in);
  }

  private static void copy(InputStream in, long offset, long length, OutputStream out)
      throws IOException {
    in.skipNBytes(offset);
    byte[] buffer = new byte[(int) Math.min(length, 32 * 1024)];
    for (long left = length; left > 0; ) {
      int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
      if (read < 0) {
        throw new EOFException("the stream ended " + left + " bytes early");
      }
      out.write(buffer, 0, read);
      left -= read;
    }
  }

  /**
   * Returns a body that is written while it is sent.
   *
   * @param length the exact length, or -1 if it is unknown
   * @param resource is closed with the body, whether or not the body is sent; null if there is none
   */
  public static ResponseBody streamed(Writer writer, long length, @Nullable Closeable resource) {
    return new ResponseBody(requireNonNull(writer, "writer"), null, length, resource);
  }

  static ResponseBody owning(byte[] bytes) {
    return new ResponseBody(bytes, null, bytes.length, null);
  }

  static ResponseBody json(Object value, Type type) {
    return new ResponseBody(value, requireNonNull(type, "type"), -1, null);
  }

  boolean needsJson() {
    return type != null;
  }

  ResponseBody writtenBy(Json json) {
    return type == null ? this : owning(json.write(content, type));
  }

  private Object content() {
    return needsJson() ? writtenBy(Json.installed()).content : content;
  }

  /** Returns the length in bytes, if it is known. */
  public OptionalLong length() {
    return length < 0 ? OptionalLong.empty() : OptionalLong.of(length);
  }

  /** Returns a read-only view of the bytes, unless the body is streamed. */
  public Optional<ByteBuffer> buffer() {
    return content() instanceof byte[] bytes
        ? Optional.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer())
        : Optional.empty();
  }

  /**
   * Returns a publisher of the bytes of server-sent {@link Events}, or empty for any other body. A
   * server adapter subscribes to it in place of calling {@link #writeTo}, so that an idle stream
   * holds no thread. The publisher takes one subscriber, and subscribing may block.
   */
  public Optional<Flow.Publisher<ByteBuffer>> publisher() {
    return type == null && content instanceof PushedBody pushed
        ? Optional.of(pushed)
        : Optional.empty();
  }

  /** Writes the body. A streamed one can be written only once. */
  public void writeTo(OutputStream out) throws IOException {
    if (type == null && content instanceof Writer writer) {
      writer.writeTo(out);
    } else {
      out.write((byte[]) content());
    }
  }

  /** Returns all bytes and closes the body. It buffers a streamed one, so it is meant for tests. */
  public byte[] bytes() {
    try (ResponseBody body = this) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      body.writeTo(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Releases what a streamed body holds open. */
  @Override
  public void close() throws IOException {
    if (resource != null) {
      resource.close();
    }
  }
}
