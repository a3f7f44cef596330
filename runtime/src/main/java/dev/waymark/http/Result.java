package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import dev.waymark.uri.UriReference;
import java.time.Instant;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a handler returns, with headers. Unlike a {@link Response} it keeps the type, for the
 * OpenAPI document and the clients. Its status is declared, with {@code Status}. Immutable.
 *
 * <pre>{@code
 * return Result.of(book).withLocation(BooksLinks.show(book.id())).withHeader("X-Shelf", "4");
 * }</pre>
 *
 * @param <T> what the handler could return by itself, or {@code Void} for no body
 */
public final class Result<T> {
  private final @Nullable T value;

  /** Holds the headers, and the location as a link that a router can put under its base path. */
  private final Response head;

  private Result(@Nullable T value, Response head) {
    this.value = value;
    this.head = head;
  }

  /** Returns a result with no headers yet. */
  public static <T> Result<T> of(T value) {
    return new Result<>(
        requireNonNull(value, "a result is null; return an Optional for a 404"),
        Response.noContent());
  }

  /** Returns a result with no body, and no headers yet. */
  public static Result<Void> empty() {
    return new Result<>(null, Response.noContent());
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException for a {@code Result<Void>}
   */
  public T value() {
    if (value == null) {
      throw new NoSuchElementException("this result has no body");
    }
    return value;
  }

  /** Returns the headers. A client's result has all that the server sent. */
  public Headers headers() {
    return head.headers();
  }

  /** Returns the value of the first header line with this name. */
  public Optional<String> header(String name) {
    return head.header(name);
  }

  /** Returns the {@code Location}: for a client, a {@code Link} if it lies in the application. */
  public Optional<UriReference> location() {
    return head.location();
  }

  /** Returns this result with a {@code Location}. A router puts a link under the base path. */
  public Result<T> withLocation(UriReference location) {
    return new Result<>(value, head.withLocation(location));
  }

  /** Returns this result with other headers. */
  public Result<T> withHeaders(Headers headers) {
    return new Result<>(value, head.withHeaders(headers));
  }

  /** Returns this result with one header line in place of all of that name. */
  public Result<T> withHeader(String name, String text) {
    return new Result<>(value, head.withHeader(name, text));
  }

  /** Returns this result with one more cookie to set or clear. */
  public Result<T> withCookie(SetCookie cookie) {
    return new Result<>(value, head.withCookie(cookie));
  }

  /** Returns this result with a {@code Cache-Control}. */
  public Result<T> withCacheControl(CacheControl cacheControl) {
    return new Result<>(value, head.withCacheControl(cacheControl));
  }

  /** Returns this result with a strong {@code ETag} for a version, which may be any text. */
  public Result<T> withETag(String version) {
    return new Result<>(value, head.withETag(version));
  }

  /** Returns this result with a {@code Last-Modified}, in whole seconds. */
  public Result<T> withLastModified(Instant time) {
    return new Result<>(value, head.withLastModified(time));
  }

  @Override
  public String toString() {
    return "Result[" + value + ", " + headers() + "]";
  }
}
