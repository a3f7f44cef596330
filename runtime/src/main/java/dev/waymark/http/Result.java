package dev.waymark.http;

import static java.util.Objects.requireNonNull;

import dev.waymark.uri.UriReference;
import java.time.Instant;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A handler's return value together with response headers, such as a {@code Location} or a cookie.
 * It is like Spring's {@code ResponseEntity}. Immutable.
 *
 * <pre>{@code
 * record Book(long id, String title) {}
 *
 * @Route("/books")
 * class Books {
 *   @Route(method = HttpMethod.POST)
 *   @Status(201)
 *   Result<Book> add(@Body String title) {
 *     Book book = new Book(7, title);
 *     return Result.of(book).withLocation(BooksLinks.show(book.id()));
 *   }
 *
 *   @Route("/{id}")
 *   Book show(long id) {
 *     return new Book(id, "Emma");
 *   }
 * }
 * }</pre>
 *
 * <p>Unlike a {@link Response}, a result keeps the body's type for the OpenAPI document and the
 * generated clients. A result has no status: set that with {@code @Status}.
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

  /**
   * Returns a result with this value and no headers.
   *
   * @throws NullPointerException if the value is null; for a 404, return an empty {@code Optional}
   */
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

  /**
   * Returns the headers. In a generated client's result, these are all the headers that the server
   * sent.
   */
  public Headers headers() {
    return head.headers();
  }

  /** Returns the value of the first header line with this name. */
  public Optional<String> header(String name) {
    return head.header(name);
  }

  /**
   * Returns the {@code Location}, or empty if there is none. In a generated client's result, it is
   * a {@code Link} if it points into the application.
   */
  public Optional<UriReference> location() {
    return head.location();
  }

  /**
   * Returns a copy with a {@code Location} header. If the location is a {@code Link}, the router
   * adds the application's base path.
   */
  public Result<T> withLocation(UriReference location) {
    return new Result<>(value, head.withLocation(location));
  }

  /** Returns this result with other headers. */
  public Result<T> withHeaders(Headers headers) {
    return new Result<>(value, head.withHeaders(headers));
  }

  /**
   * Returns a copy with this header. It replaces all header lines of that name.
   *
   * @throws IllegalArgumentException for an invalid name or value, such as one with a line break
   */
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

  /**
   * Returns a copy with a strong {@code ETag}. The version may be any text: this method quotes and
   * escapes it.
   */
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
