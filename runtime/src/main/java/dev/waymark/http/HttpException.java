package dev.waymark.http;

import org.jspecify.annotations.Nullable;

/** Ends a request with an error of your choice, from any depth. A router does not log it. */
@SuppressWarnings("exports")
public final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient @Nullable Problem problem;

  /** Answers with a status from 400 to 599, and a detail that the client sees. */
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
