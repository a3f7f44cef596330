package dev.waymark.client.generated;

import dev.waymark.client.ClientConfig;
import dev.waymark.http.Problem;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an RFC 9457 body. As that demands, a member of the wrong type is ignored. */
final class ProblemReader {
  private ProblemReader() {}

  static Optional<Problem> read(ClientConfig config, Response response) {
    Object json;
    try {
      json = config.json().readResponse(response.body().bytes(), Object.class);
    } catch (BindingException | IllegalStateException e) {
      // Bad JSON, or no library to read it, must not hide the status.
      return Optional.empty();
    }
    if (!(json instanceof Map<?, ?> members)) {
      return Optional.empty();
    }
    Problem plain = Problem.of(response.status());
    Problem problem =
        plain.withType(
            text(members, "type").flatMap(Uri::tryParse).orElse(plain.type()),
            text(members, "title").orElse(plain.title()));
    if (members.get("errors") instanceof List<?> errors) {
      problem =
          problem.withErrors(errors.stream().flatMap(error -> error(error).stream()).toList());
    }
    return Optional.of(text(members, "detail").map(problem::withDetail).orElse(problem));
  }

  private static Optional<BindingProblem> error(Object json) {
    if (!(json instanceof Map<?, ?> members)) {
      return Optional.empty();
    }
    return Stream.of(BindingProblem.Source.values())
        .filter(source -> source.name().equalsIgnoreCase(text(members, "in").orElse("")))
        .findFirst()
        .map(
            source ->
                new BindingProblem(
                    source,
                    text(members, "key").orElse(""),
                    text(members, "value"),
                    text(members, "expected").orElse("")));
  }

  private static Optional<String> text(Map<?, ?> members, String name) {
    return members.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
  }
}
