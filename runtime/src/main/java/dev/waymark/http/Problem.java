package dev.waymark.http;

import dev.waymark.internal.Quoting;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An error response as RFC 9457 problem details. Build one to give an error a type, a title or a
 * list of invalid values.
 *
 * <pre>{@code
 * Problem problem =
 *     Problem.of(409)
 *         .withType(Uri.parse("https://example.com/problems/sold-out"), "Sold out")
 *         .withDetail("Only 2 are left.");
 *
 * throw new HttpException(problem, null); // or return problem.toResponse()
 * }</pre>
 *
 * <p>The client sees all of its text, so put no secret in it. For a status and a message alone,
 * {@link Response#problem(int, String)} is shorter. A problem is immutable.
 */
public final class Problem {
  private static final String BLANK = "about:blank";

  private final int status;
  private final String type;
  private final String title;
  private final @Nullable String detail;
  private final List<BindingProblem> errors;

  private Problem(
      int status, String type, String title, @Nullable String detail, List<BindingProblem> errors) {
    this.status = status;
    this.type = type;
    this.title = title;
    this.detail = detail;
    this.errors = errors;
  }

  /**
   * Returns a problem with this status and no detail.
   *
   * @throws IllegalArgumentException unless the status is from 400 to 599
   */
  public static Problem of(int status) {
    if (status < 400 || status > 599) {
      throw new IllegalArgumentException("a problem's status is from 400 to 599, not " + status);
    }
    return new Problem(status, BLANK, titleOf(status), null, List.of());
  }

  /** Returns a 400 that lists each bad value under {@code errors}. */
  public static Problem of(BindingException exception) {
    return of(400)
        .withDetail(String.valueOf(exception.getMessage()))
        .withErrors(exception.problems());
  }

  /** Returns a copy with a detail: the message that explains this one error. */
  public Problem withDetail(String detail) {
    return new Problem(status, type, title, detail, errors);
  }

  /** Returns this problem with a URI that names its kind, and a title for that kind. */
  public Problem withType(Uri type, String title) {
    return new Problem(status, type.toString(), title, detail, errors);
  }

  /** Returns this problem with a list of bad values. */
  public Problem withErrors(List<BindingProblem> errors) {
    return new Problem(status, type, title, detail, List.copyOf(errors));
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the URI that names the kind of problem; {@code about:blank} by default. */
  public Uri type() {
    return Uri.parse(type);
  }

  /** Returns the title; by default the name of the status. */
  public String title() {
    return title;
  }

  /** Returns the message that explains this one error, or empty if there is none. */
  public Optional<String> detail() {
    return Optional.ofNullable(detail);
  }

  /** Returns the invalid values of the request. The list is empty for other kinds of error. */
  public List<BindingProblem> errors() {
    return errors;
  }

  /**
   * Returns this problem as an {@code application/problem+json} response. If the router has a
   * {@link ProblemFormat}, that replaces the body.
   */
  public Response toResponse() {
    return Response.showing(this);
  }

  /** Returns the problem as JSON. */
  @Override
  public String toString() {
    StringBuilder json = new StringBuilder("{\"type\":").append(Quoting.json(type));
    json.append(",\"title\":").append(Quoting.json(title)).append(",\"status\":").append(status);
    if (detail != null) {
      json.append(",\"detail\":").append(Quoting.json(detail));
    }
    StringJoiner list = new StringJoiner(",", ",\"errors\":[", "]").setEmptyValue("");
    for (BindingProblem error : errors) {
      list.add(
          "{\"in\":"
              + Quoting.json(error.source().name().toLowerCase(Locale.ROOT))
              + ",\"key\":"
              + Quoting.json(error.key())
              + (error.value().isEmpty() ? "" : ",\"value\":" + Quoting.json(error.value().get()))
              + ",\"expected\":"
              + Quoting.json(error.expected())
              + "}");
    }
    return json.append(list).append('}').toString();
  }

  private static String titleOf(int status) {
    return switch (status) {
      case 400 -> "Bad Request";
      case 401 -> "Unauthorized";
      case 402 -> "Payment Required";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 405 -> "Method Not Allowed";
      case 406 -> "Not Acceptable";
      case 408 -> "Request Timeout";
      case 409 -> "Conflict";
      case 410 -> "Gone";
      case 412 -> "Precondition Failed";
      case 413 -> "Content Too Large";
      case 414 -> "URI Too Long";
      case 415 -> "Unsupported Media Type";
      case 416 -> "Range Not Satisfiable";
      case 422 -> "Unprocessable Content";
      case 426 -> "Upgrade Required";
      case 429 -> "Too Many Requests";
      case 431 -> "Request Header Fields Too Large";
      case 500 -> "Internal Server Error";
      case 501 -> "Not Implemented";
      case 502 -> "Bad Gateway";
      case 503 -> "Service Unavailable";
      case 504 -> "Gateway Timeout";
      default -> status < 500 ? "Client Error" : "Server Error";
    };
  }
}
