package dev.waymark.http;

/**
 * Gives errors a JSON body of your own, in place of RFC 9457's. Name it in {@code WebApp.problems},
 * and it renders every {@link Problem}, whether Waymark or your code made it. The status and the
 * headers stay, and the body is sent as {@code application/json}.
 *
 * <pre>{@code
 * record ApiError(String message) {}
 *
 * final class ApiErrors implements ProblemFormat<ApiError> {
 *   public ApiError format(Request request, Problem problem) {
 *     return new ApiError(problem.detail().orElse(problem.title()));
 *   }
 * }
 * }</pre>
 *
 * @param <T> the body, which is also the schema of errors in the OpenAPI document
 */
@FunctionalInterface
public interface ProblemFormat<T> {
  /** Returns the body for a problem. If this throws, that is logged, and RFC 9457's is sent. */
  T format(Request request, Problem problem);
}
