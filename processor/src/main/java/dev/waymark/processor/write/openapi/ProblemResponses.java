package dev.waymark.processor.write.openapi;

import com.google.common.base.CaseFormat;
import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.query.BindingProblem;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The errors that Waymark itself gives, in the application's format. Each is a component once it is
 * used.
 */
final class ProblemResponses {
  static final String SCHEMA = "Problem";

  /** One answer, under its key among the responses of an operation. */
  enum Answer {
    BAD_REQUEST("400", "A value is missing or invalid."),
    UNAUTHORIZED("401", "The credentials are missing or wrong."),
    FORBIDDEN("403", "The request comes from a place that may not send it."),
    NOT_FOUND("404", "There is no such resource."),
    CONTENT_TOO_LARGE("413", "The body is too large."),
    UNSUPPORTED_MEDIA_TYPE("415", "The body has another media type."),
    INVALID("422", "A value is missing, or was read and is not valid."),
    UPGRADE_REQUIRED("426", "The request does not ask for a WebSocket."),
    TOO_MANY_REQUESTS("429", "The rate limit is reached. `Retry-After` says for how long."),
    FAILURE("default", "Any other failure.");

    private final String key;
    private final String description;

    Answer(String key, String description) {
      this.key = key;
      this.description = description;
    }

    String description() {
      return description;
    }

    private String component() {
      return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, name());
    }
  }

  private final Set<Answer> used = EnumSet.noneOf(Answer.class);
  private final ErrorSettings errors;

  ProblemResponses(ErrorSettings errors) {
    this.errors = errors;
  }

  String status(Answer answer) {
    return answer == Answer.INVALID ? Integer.toString(errors.invalidStatus()) : answer.key;
  }

  String mediaType() {
    return errors.format().isPresent() ? "application/json" : "application/problem+json";
  }

  Tree schema(JsonSchemas schemas) {
    return errors
        .format()
        .map(format -> schemas.of(JsonTypes.Use.of(format.body())))
        .orElse(Tree.of("$ref", JsonSchemas.PREFIX + SCHEMA));
  }

  Tree reference(Answer answer) {
    used.add(answer);
    return Tree.of("$ref", "#/components/responses/" + answer.component());
  }

  Tree components(JsonSchemas schemas) {
    Tree components = new Tree();
    for (Answer answer : used) {
      components
          .child(answer.component())
          .put("description", answer.description)
          .child("content")
          .child(mediaType())
          .put("schema", schema(schemas));
    }
    return components;
  }

  /** Adds the schema of RFC 9457 to the others, unless the application has a format of its own. */
  Tree addSchema(Tree others) {
    return errors.format().isPresent() ? others : others.put(SCHEMA, standard());
  }

  private static Tree standard() {
    List<String> places =
        Stream.of(BindingProblem.Source.values())
            .map(source -> source.name().toLowerCase(Locale.ROOT))
            .toList();
    Tree error = Tree.of("type", "object").put("required", List.of("in", "key", "expected"));
    error
        .child("properties")
        .put("in", text("The part of the request.").put("enum", places))
        .put("key", text("The key, header or cookie; empty if the problem is no one key's."))
        .put("value", text("The text that was given, if any was."))
        .put("expected", text("What would have been valid."));
    Tree problem =
        Tree.of("type", "object")
            .put("description", "A failure, as RFC 9457 describes it.")
            .put("required", List.of("type", "title", "status"));
    problem
        .child("properties")
        .put("type", text("Names the kind of problem.").put("format", "uri-reference"))
        .put("title", text("Sums up the kind of problem."))
        .put("status", Tree.of("type", "integer").put("minimum", 400).put("maximum", 599))
        .put("detail", text("Explains this occurrence."))
        .put("errors", Tree.of("type", "array").put("items", error));
    return problem;
  }

  private static Tree text(String description) {
    return Tree.of("type", "string").put("description", description);
  }
}
