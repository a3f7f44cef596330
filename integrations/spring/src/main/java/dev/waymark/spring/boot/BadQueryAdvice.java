package dev.waymark.spring.boot;

import dev.waymark.query.BindingException;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.server.ServerWebInputException;

/** Answers a bad query with a {@code ProblemDetail}, unless the application's own advice does. */
@ControllerAdvice
final class BadQueryAdvice {
  /** Spring's own 400, with each problem of the query under {@code errors}. */
  static final class BadQueryException extends ServerWebInputException {
    private static final long serialVersionUID = 1;

    BadQueryException(MethodParameter parameter, BindingException cause) {
      super(String.valueOf(cause.getMessage()), parameter, cause);
      getBody()
          .setProperty(
              "errors",
              cause.problems().stream()
                  .map(problem -> Map.of("parameter", problem.key(), "detail", problem.message()))
                  .toList());
    }
  }

  @ExceptionHandler
  ErrorResponse answer(BadQueryException e) {
    return e;
  }
}
