package dev.waymark.http;

import org.jspecify.annotations.Nullable;

/**
 * Ends a request with an error status. Throw it from a handler, from middleware, or from any code
 * that they call.
 *
 * <pre>{@code
 * @Route("/books/{id}")
 * String show(long id) {
 *   throw new HttpException(410, "Book " + id + " is out of print.");
 * }
 * }</pre>
 *
 * <p>The router answers with a {@link Problem}, and does not log the exception. To have a status
 * listed in the OpenAPI document, throw an exception of your own with {@code @Status}.
 */
@SuppressWarnings("exports")
public final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient @Nullable Problem problem;

  /**
   * Makes an exception with a status, and with a detail that the client sees.
   *
   * @throws IllegalArgumentException unless the status is from 400 to 599
   */
  public HttpException(int status, String detail) {
    this(Problem.of(status).withDetail(detail), null);
  }

  /** Answers with a problem. The client does not see the cause. */
  public HttpException(Problem problem, @Nullable Throwable cause) {
    super(problem.status() + " " + problem.detail().orElse(problem.title()), cause);
    this.status = problem.status();
    this.problem = problem;
  }

  /** Returns the problem to answer with. */
  public Problem problem() {
    return problem == null ? Problem.of(status) : problem;
  }
}
