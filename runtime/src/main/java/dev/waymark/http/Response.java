package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.HttpDates;
import dev.waymark.internal.MediaTypes;
import dev.waymark.internal.Percent;
import dev.waymark.uri.UriReference;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP response. Return one from a handler to choose the status, headers and body yourself.
 *
 * <pre>{@code
 * @Route("/report.csv")
 * Response report() {
 *   return Response.of(200)
 *       .withBody("text/csv", "title,pages\nEmma,474\n")
 *       .withCacheControl(CacheControl.noStore())
 *       .asDownload("report.csv");
 * }
 * }</pre>
 *
 * <p>A response is immutable. Each {@code with} method returns a changed copy.
 *
 * <p>The OpenAPI document and the generated clients cannot know what a {@code Response} holds. To
 * add headers to a typed result, return a {@link Result}.
 */
public final class Response {
  private static final Headers TEXT = Headers.of("Content-Type", "text/plain; charset=utf-8");
  private static final Headers HTML = Headers.of("Content-Type", "text/html; charset=utf-8");
  private static final Headers JSON = Headers.of("Content-Type", "application/json");
  private static final Headers PROBLEM = Headers.of("Content-Type", "application/problem+json");

  private final int status;
  private final Headers headers;
  private final ResponseBody body;
  private final @Nullable UriReference location;
  private final @Nullable Throwable failure;
  private final @Nullable WebSocket webSocket;
  private final @Nullable Problem problem;

  private Response(
      int status,
      Headers headers,
      ResponseBody body,
      @Nullable UriReference location,
      @Nullable Throwable failure,
      @Nullable WebSocket webSocket,
      @Nullable Problem problem) {
    if (status < 100 || status > 599) {
      throw new IllegalArgumentException("a status is from 100 to 599, not " + status);
    }
    this.status = status;
    this.headers = requireNonNull(headers, "headers");
    this.body = requireNonNull(body, "body");
    this.location = location;
    this.failure = failure;
    this.webSocket = webSocket;
    this.problem = problem;
  }

  /**
   * Returns a response with no header and no body.
   *
   * @throws IllegalArgumentException unless the status is from 100 to 599
   */
  public static Response of(int status) {
    return new Response(status, Headers.of(), ResponseBody.empty(), null, null, null, null);
  }

  /** Returns a 200 with plain text. */
  public static Response text(String text) {
    return new Response(
        200, TEXT, ResponseBody.owning(text.getBytes(UTF_8)), null, null, null, null);
  }

  /** Returns a 200 with HTML. The text is sent as it is, so escape any user input in it first. */
  public static Response html(String html) {
    return new Response(
        200, HTML, ResponseBody.owning(html.getBytes(UTF_8)), null, null, null, null);
  }

  /**
   * Returns a 200 with this value as JSON. The router serializes it with its {@link Json}.
   *
   * @throws IllegalStateException if the value is a future or a {@code Response}
   */
  public static Response json(Object value) {
    return json(value, present(value).getClass());
  }

  /** As {@link #json(Object)}, with the declared type, which knows a collection's element type. */
  public static Response json(Object value, Type type) {
    return new Response(200, JSON, ResponseBody.json(present(value), type), null, null, null, null);
  }

  private static Object present(Object value) {
    if (value instanceof Future<?>
        || value instanceof CompletionStage<?>
        || value instanceof Response) {
      throw new IllegalStateException(
          value.getClass().getName()
              + " is no JSON value; pass what it holds, or return a Response as it is");
    }
    return requireNonNull(value, "a JSON result is null; return an Optional for a 404");
  }

  /** Returns a 200 with a copy of these bytes. */
  public static Response bytes(String contentType, byte[] bytes) {
    return of(200).withHeader("Content-Type", contentType).withBody(ResponseBody.of(bytes));
  }

  /**
   * Returns a 200 that streams a file, or a 404 if there is no such file. The file's extension
   * decides the {@code Content-Type}.
   *
   * <p>The path is not checked for path traversal. If the client chooses the file, use the
   * middleware {@code StaticFiles}.
   */
  public static Response file(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return notFound();
    }
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return of(200)
        .withHeader("Content-Type", MediaTypes.of(String.valueOf(file.getFileName())))
        .withLastModified(attributes.lastModifiedTime().toInstant())
        .withBody(ResponseBody.of(Files.newInputStream(file), 0, attributes.size()));
  }

  /** Returns a 200 that is copied from a stream, which is closed whether or not it is all sent. */
  public static Response stream(String contentType, InputStream in) {
    return of(200).withHeader("Content-Type", contentType).withBody(ResponseBody.of(in, -1));
  }

  /**
   * Returns a 200 whose body is written while it is sent. The writer runs after all middleware has
   * returned. A flush sends what has been written so far.
   */
  public static Response stream(String contentType, ResponseBody.Writer writer) {
    return of(200)
        .withHeader("Content-Type", contentType)
        .withBody(ResponseBody.streamed(writer, -1, null));
  }

  /**
   * Returns a 101 that opens a WebSocket, or a 426 if the request does not ask for one. A handler
   * can also return the {@link WebSocket} itself.
   *
   * <p>A page on another origin gets a 403, unless the route is marked as a WebSocket route and its
   * CORS policy allows that origin.
   */
  public static Response upgrade(Request request, WebSocket webSocket) {
    Response answer = Handshake.answer(request, requireNonNull(webSocket, "webSocket"));
    return answer.status == 101
        ? new Response(101, answer.headers, answer.body, null, null, webSocket, null)
        : answer;
  }

  /** Returns a 201 Created with the {@code Location} of the new resource. */
  public static Response created(UriReference location) {
    return of(201).withLocation(location);
  }

  /**
   * Returns a 201 Created with the {@code Location} of the new resource, and with the value as
   * JSON.
   */
  public static Response created(UriReference location, Object value) {
    return json(value).withStatus(201).withLocation(location);
  }

  /** Returns a 204. */
  public static Response noContent() {
    return of(204);
  }

  /** Returns a 303 redirect, which the client follows with a GET. Use it after a form's POST. */
  public static Response seeOther(UriReference location) {
    return of(303).withLocation(location);
  }

  /** Returns a 307 temporary redirect, which the client follows with the same method and body. */
  public static Response temporaryRedirect(UriReference location) {
    return of(307).withLocation(location);
  }

  /** Returns a 308 permanent redirect, which the client follows with the same method and body. */
  public static Response permanentRedirect(UriReference location) {
    return of(308).withLocation(location);
  }

  /**
   * Returns an error response with an RFC 9457 body. The client sees the detail.
   *
   * @throws IllegalArgumentException unless the status is from 400 to 599
   */
  public static Response problem(int status, String detail) {
    return Problem.of(status).withDetail(detail).toResponse();
  }

  static Response showing(Problem problem) {
    ResponseBody body = ResponseBody.owning(problem.toString().getBytes(UTF_8));
    return new Response(problem.status(), PROBLEM, body, null, null, null, problem);
  }

  /** Returns a 400 with an RFC 9457 body. */
  public static Response badRequest(String detail) {
    return problem(400, detail);
  }

  /** Returns a 401 with an RFC 9457 body and a challenge, such as {@code Bearer realm="shop"}. */
  public static Response unauthorized(String challenge) {
    return Problem.of(401).toResponse().withHeader("WWW-Authenticate", challenge);
  }

  /** Returns a 403 with an RFC 9457 body. */
  public static Response forbidden() {
    return Problem.of(403).toResponse();
  }

  /** Returns a 409 with an RFC 9457 body. */
  public static Response conflict(String detail) {
    return problem(409, detail);
  }

  /** Returns a 404 with an RFC 9457 body. */
  public static Response notFound() {
    return Problem.of(404).toResponse();
  }

  /** Returns the status. */
  public int status() {
    return status;
  }

  /** Returns all headers. */
  public Headers headers() {
    return headers;
  }

  /** Returns the value of the first header line with this name. */
  public Optional<String> header(String name) {
    return headers.first(name);
  }

  /** Returns the body, which may be empty. */
  public ResponseBody body() {
    return body;
  }

  /** Returns the body as UTF-8 text. It buffers a streamed one, so it is meant for tests. */
  public String bodyText() {
    return new String(body.bytes(), UTF_8);
  }

  /**
   * Returns the location that {@link #withLocation} set. It is empty if none was set, or if the
   * {@code Location} header has been changed since.
   */
  public Optional<UriReference> location() {
    return location != null && location.toString().equals(header("Location").orElse(null))
        ? Optional.of(location)
        : Optional.empty();
  }

  /**
   * Returns the exception that caused this response, or empty if none did. Use it for logs and
   * metrics. It is never sent to the client.
   */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Returns the error behind this response, even if a {@link ProblemFormat} wrote the body. It is
   * empty if the response was not made from a {@link Problem}, or if its status has been changed
   * since.
   */
  public Optional<Problem> problem() {
    return problem != null && problem.status() == status ? Optional.of(problem) : Optional.empty();
  }

  /**
   * Returns the WebSocket that {@link #upgrade} was given. It is empty unless the status is 101.
   */
  public Optional<WebSocket> webSocket() {
    return status == 101 ? Optional.ofNullable(webSocket) : Optional.empty();
  }

  /** Returns this response with another status. */
  public Response withStatus(int status) {
    return new Response(status, headers, body, location, failure, webSocket, problem);
  }

  /** Returns this response with other headers. */
  public Response withHeaders(Headers headers) {
    return new Response(status, headers, body, location, failure, webSocket, problem);
  }

  /**
   * Returns a copy with this header. It replaces all header lines of that name.
   *
   * @throws IllegalArgumentException for an invalid name or value, such as one with a line break
   */
  public Response withHeader(String name, String value) {
    return withHeaders(headers.with(name, value));
  }

  /** Returns this response with one more header line. */
  public Response withAddedHeader(String name, String value) {
    return withHeaders(headers.withAdded(name, value));
  }

  /** Returns this response with no header line of that name. */
  public Response withoutHeader(String name) {
    return withHeaders(headers.without(name));
  }

  /**
   * Returns this response with a request header's name added to {@code Vary}, unless it is there.
   */
  public Response withVary(String name) {
    if (!headers.contains("Vary")) {
      return withAddedHeader("Vary", name);
    }
    List<String> names = new ArrayList<>(headers.elements("Vary"));
    for (String listed : names) {
      if (listed.equals("*") || Ascii.equalsIgnoreCase(listed, name)) {
        return this;
      }
    }
    names.add(name);
    return withHeader("Vary", String.join(", ", names));
  }

  /** Returns this response with one more cookie to set or clear. */
  public Response withCookie(SetCookie cookie) {
    return withAddedHeader("Set-Cookie", cookie.header());
  }

  /** Returns this response with a {@code Cache-Control}. */
  public Response withCacheControl(CacheControl cacheControl) {
    return withHeader("Cache-Control", cacheControl.toString());
  }

  /**
   * Returns a copy with a strong {@code ETag}. The version may be any text: this method quotes and
   * escapes it.
   */
  public Response withETag(String version) {
    return withHeader("ETag", '"' + Percent.encode(version, Percent.QUERY_VALUE) + '"');
  }

  /** Returns this response with a {@code Last-Modified}, in whole seconds. */
  public Response withLastModified(Instant time) {
    return withHeader("Last-Modified", HttpDates.format(time));
  }

  /**
   * Returns a copy that the browser saves as a file, by {@code Content-Disposition: attachment}.
   * The name may be any text. Slashes and control characters in it become underscores.
   */
  public Response asDownload(String fileName) {
    return withHeader("Content-Disposition", Disposition.attachment(fileName));
  }

  /**
   * Returns a copy with a {@code Location} header. If the location is a {@code Link}, the router
   * adds the application's base path.
   */
  public Response withLocation(UriReference location) {
    Headers located = headers.with("Location", location.toString());
    return new Response(status, located, body, location, failure, webSocket, problem);
  }

  /** Returns this response with another body. The old one is not closed. */
  public Response withBody(ResponseBody body) {
    return new Response(status, headers, body, location, failure, webSocket, problem);
  }

  /** Returns this response with a UTF-8 body and its {@code Content-Type}. */
  public Response withBody(String contentType, String text) {
    return withHeader("Content-Type", contentType)
        .withBody(ResponseBody.owning(text.getBytes(UTF_8)));
  }

  /** Returns this response as the answer to an exception; see {@link #failure()}. */
  public Response withFailure(Throwable failure) {
    return new Response(status, headers, body, location, failure, webSocket, problem);
  }

  /**
   * Returns a copy whose {@linkplain #json(Object) JSON value} is serialized by this library. A
   * response with no such value is returned as it is. The router calls this after the handler and
   * after each middleware.
   */
  public Response writtenBy(Json json) {
    return body.needsJson() ? withBody(body.writtenBy(json)) : this;
  }

  @Override
  public String toString() {
    return "Response[" + status + ", " + headers + "]";
  }
}
