package dev.waymark.http;

/**
 * Gives all error responses a JSON body of your own, in place of RFC 9457 problem details.
 *
 * <pre>{@code
 * record ApiError(String message) {}
 *
 * class ApiErrors implements ProblemFormat<ApiError> {
 *   @Override
 *   public ApiError format(Request request, Problem problem) {
 *     return new ApiError(problem.detail().orElse(problem.title()));
 *   }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code @WebApp(problems = ApiErrors.class)}. It then formats every {@link
 * Problem}, whether Waymark or your code made it. The response keeps its status and headers, and
 * the body is sent as {@code application/json}.
 *
 * @param <T> the body, which is also the schema of errors in the OpenAPI document
 */
@FunctionalInterface
public interface ProblemFormat<T> {
  /**
   * Returns the body for a problem. If this method throws, the router logs the exception and sends
   * the RFC 9457 body.
   */
  T format(Request request, Problem problem);
}
