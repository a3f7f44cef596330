package dev.waymark.client;

import dev.waymark.http.Json;
import dev.waymark.http.Problem;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when the server answers a generated client's call with an error status, or with another
 * status that the route does not return.
 *
 * <pre>{@code
 * @Client
 * interface Books {
 *   @Route(value = "/books", method = HttpMethod.POST)
 *   void add(@Body String title);
 * }
 * }</pre>
 *
 * <pre>{@code
 * try {
 *   new BooksClient(ClientConfig.of("https://api.example.com")).add("Emma");
 * } catch (StatusException e) {
 *   System.out.println(e.status() + " " + e.problem().flatMap(Problem::detail).orElse(""));
 * }
 * }</pre>
 */
@SuppressWarnings("exports")
public final class StatusException extends ClientException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient @Nullable Response response;
  private final transient @Nullable Problem problem;
  private final transient @Nullable Supplier<Json> json;

  /**
   * Makes an exception, as for a mock of a client. Its {@link #body} is read with the JSON library
   * on the class path.
   *
   * @param problem the RFC 9457 body, or null if the response has none
   */
  public StatusException(String message, Response response, @Nullable Problem problem) {
    this(message, response, problem, Json::installed);
  }

  /** Makes an exception whose {@link #body} is read with a given library. */
  public StatusException(
      String message, Response response, @Nullable Problem problem, Supplier<Json> json) {
    super(Reason.STATUS, message, null);
    this.status = response.status();
    this.response = response;
    this.problem = problem;
    this.json = json;
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the whole response. */
  public Response response() {
    return response == null ? Response.of(status) : response;
  }

  /**
   * Returns the error body as the given type, for a server that has a {@code ProblemFormat}. It is
   * empty if the body is anything else, such as a proxy's error page.
   */
  public <T> Optional<T> body(Class<T> type) {
    byte[] bytes = response().body().bytes();
    try {
      return json == null || bytes.length == 0
          ? Optional.empty()
          : Optional.ofNullable(type.cast(json.get().read(bytes, type)));
    } catch (BindingException other) {
      return Optional.empty();
    }
  }

  /** Returns the RFC 9457 problem, if the body is one. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }
}
