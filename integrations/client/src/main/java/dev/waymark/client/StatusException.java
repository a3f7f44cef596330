package dev.waymark.client;

import dev.waymark.http.Problem;
import dev.waymark.http.Response;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server answered with a status that is not the route's result. */
@SuppressWarnings("exports")
public final class StatusException extends ClientException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient @Nullable Response response;
  private final transient @Nullable Problem problem;

  /** Makes an exception, as a client or a stand-in for one does. */
  public StatusException(String message, Response response, @Nullable Problem problem) {
    super(Reason.STATUS, message, null);
    this.status = response.status();
    this.response = response;
    this.problem = problem;
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the whole response. */
  public Response response() {
    return response == null ? Response.of(status) : response;
  }

  /** Returns the RFC 9457 problem, if the body is one. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }
}
