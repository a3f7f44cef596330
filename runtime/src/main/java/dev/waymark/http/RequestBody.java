package dev.waymark.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.OptionalLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request, for middleware and for handlers that take the whole {@link Request}. Other
 * handlers take a {@code @Body} parameter.
 *
 * <pre>{@code
 * String text = request.body().text();
 * }</pre>
 *
 * <p>{@link #text()} and {@link #bytes()} buffer the body, so it can be read again afterwards.
 * {@link #stream()} does not buffer, so an unbuffered body can be streamed only once.
 */
public final class RequestBody {
  static final RequestBody EMPTY = of(new byte[0]);

  private final Source source;
  private final long bufferLimit;
  private final long sizeLimit;

  /** Those of the request that this body was taken from. They say how its text is encoded. */
  private final Headers headers;

  private RequestBody(Source source, long bufferLimit, long sizeLimit, Headers headers) {
    this.headers = headers;
    this.source = source;
    this.bufferLimit = bufferLimit;
    this.sizeLimit = sizeLimit;
  }

  /** Returns a body that holds a copy of these bytes. */
  public static RequestBody of(byte[] bytes) {
    RequestBody body = of(InputStream.nullInputStream(), bytes.length);
    body.source.buffered = bytes.clone();
    return body;
  }

  /**
   * Returns a body that is read from a stream when it is needed.
   *
   * @param length the declared length, or -1 if there is none
   */
  public static RequestBody of(InputStream stream, long length) {
    return new RequestBody(
        new Source(stream, length),
        Limits.defaults().bufferedBodyBytes(),
        Long.MAX_VALUE,
        Headers.of());
  }

  /** Returns the declared length; a chunked or gzipped body has none. */
  public OptionalLong length() {
    return source.length < 0 ? OptionalLong.empty() : OptionalLong.of(source.length);
  }

  /** Returns this body with another limit for {@link #bytes()} and {@link #text()}. */
  public RequestBody withBufferLimit(int bytes) {
    return bytes == bufferLimit ? this : new RequestBody(source, bytes, sizeLimit, headers);
  }

  /**
   * Returns a copy with a size limit that applies to {@link #stream()} too. If the body has a lower
   * limit already, that one stays.
   */
  public RequestBody withSizeLimit(long bytes) {
    return new RequestBody(source, bufferLimit, Math.min(sizeLimit, bytes), headers);
  }

  @SuppressWarnings("ReferenceEquality") // It only saves a copy.
  RequestBody describedBy(Headers others) {
    return others == headers ? this : new RequestBody(source, bufferLimit, sizeLimit, others);
  }

  /**
   * Returns a copy of the whole body.
   *
   * @throws HttpException 413 if the body exceeds a limit; 400 if the client does not finish
   *     sending it
   * @throws IllegalStateException if the body was already streamed
   */
  public byte[] bytes() {
    return source.buffer(Math.min(bufferLimit, sizeLimit)).clone();
  }

  /**
   * Returns the whole body as text, in its {@link #charset()} and without a byte-order mark.
   *
   * @throws HttpException as {@link #bytes()} does; 400 if the bytes are not of that charset; 415
   *     for an unknown charset or {@code Content-Encoding}
   */
  public String text() {
    Charset charset = charset();
    return BodyText.text(source.buffer(Math.min(bufferLimit, sizeLimit)), charset);
  }

  /**
   * Returns the charset that the request's {@code Content-Type} declares, or else UTF-8.
   *
   * @throws HttpException 415 for an unknown charset or an unknown {@code Content-Encoding}
   */
  public Charset charset() {
    return BodyText.charset(headers);
  }

  /**
   * Returns the body as it arrives. Reading past the {@linkplain #withSizeLimit size limit} throws
   * an {@link HttpException} with status 413, and a client that stops sending causes one with 400.
   *
   * @throws IllegalStateException if it was streamed before
   */
  public InputStream stream() {
    return source.open(sizeLimit);
  }

  /** What the copies of one body share: the bytes can be taken from the client only once. */
  private static final class Source {
    // Unlike a monitor, a lock does not pin a virtual thread while it waits for the client.
    private final ReentrantLock lock = new ReentrantLock();
    private final InputStream stream;
    private final long length;
    private boolean taken;
    private volatile byte @Nullable [] buffered;

    Source(InputStream stream, long length) {
      this.stream = stream;
      this.length = length;
    }

    InputStream open(long limit) {
      lock.lock();
      try {
        byte[] bytes = buffered;
        LimitedStream.check(bytes == null ? length : bytes.length, limit);
        if (bytes != null) {
          return new ByteArrayInputStream(bytes);
        }
        if (taken) {
          throw new IllegalStateException("the request body was already streamed");
        }
        taken = true;
        return new LimitedStream(stream, limit);
      } finally {
        lock.unlock();
      }
    }

    byte[] buffer(long limit) {
      byte[] bytes = buffered;
      if (bytes != null) {
        LimitedStream.check(bytes.length, limit);
        return bytes;
      }
      lock.lock();
      try {
        InputStream in = open(limit);
        bytes = in instanceof LimitedStream arriving ? arriving.buffer(length) : in.readAllBytes();
        buffered = bytes;
        return bytes;
      } catch (IOException e) {
        throw LimitedStream.unfinished(e);
      } finally {
        lock.unlock();
      }
    }
  }
}
