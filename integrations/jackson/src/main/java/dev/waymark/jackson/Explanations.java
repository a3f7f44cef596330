package dev.waymark.jackson;

import static java.util.stream.Collectors.joining;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Says what is wrong with a body, in words that name none of the application's classes. */
final class Explanations {
  private static final int MAX_SHOWN = 200;

  private final ObjectMapper mapper;

  Explanations(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  List<BindingProblem> of(JacksonException e) {
    return e instanceof Gaps.Found found
        ? found.gaps.stream().map(gap -> describe(path(e), gap)).toList()
        : List.of(describe(e));
  }

  private BindingProblem describe(String owner, Gaps.Gap gap) {
    return new BindingProblem(
        Source.BODY,
        shortened(owner.isEmpty() ? gap.path() : owner + "." + gap.path()),
        gap.absent() ? Optional.empty() : Optional.of("null"),
        kindOf(gap.type()));
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_SHOWN));
  }

  private BindingProblem describe(JacksonException e) {
    String path = path(e);
    Optional<String> none = Optional.empty();
    if (e instanceof ValueInstantiationException
        && e.getCause() instanceof IllegalArgumentException refusal) {
      return new BindingProblem(Source.BODY, "", none, at(path) + refusal.getMessage());
    }
    if (e instanceof UnrecognizedPropertyException) {
      return new BindingProblem(Source.BODY, "", none, at(path) + "there is no such property");
    }
    if (e instanceof InvalidFormatException invalid && !path.isEmpty()) {
      Optional<String> shown = Optional.of(shortened(String.valueOf(invalid.getValue())));
      return new BindingProblem(Source.BODY, path, shown, kindOf(invalid.getTargetType()));
    }
    if (e instanceof MismatchedInputException mismatch) {
      String kind = kindOf(mismatch.getTargetType());
      JsonToken token = mismatch.getCurrentToken();
      Optional<String> given = Optional.ofNullable(token == null ? null : token.asString());
      return path.isEmpty() || given.isEmpty()
          ? new BindingProblem(Source.BODY, "", none, at(path) + "expected " + kind)
          : new BindingProblem(Source.BODY, path, given, kind);
    }
    if (e instanceof DatabindException || e instanceof InputCoercionException) {
      return new BindingProblem(Source.BODY, "", none, at(path) + "the value is not valid");
    }
    TokenStreamLocation location = e.getLocation();
    String where =
        location == null
            ? ""
            : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    return new BindingProblem(Source.BODY, "", none, "the body is not valid JSON" + where);
  }

  private static String at(String path) {
    return (path.isEmpty() ? "the body" : path) + ": ";
  }

  private static String path(JacksonException e) {
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step : e.getPath()) {
      if (step.getPropertyName() == null) {
        path.append('[').append(step.getIndex()).append(']');
      } else {
        path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
      }
    }
    return path.toString();
  }

  private String kindOf(@Nullable Class<?> type) {
    if (type == null) {
      return "one JSON value";
    } else if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    } else if ((type.isPrimitive() && type != char.class) || Number.class.isAssignableFrom(type)) {
      return "a number";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(mapper::writeValueAsString)
          .collect(joining(", ", "one of ", ""));
    } else if (type == DateRange.class || type == RelativeDateRange.class) {
      return "a range such as 2024-01-01..2024-03-31";
    } else if (TemporalAccessor.class.isAssignableFrom(type)) {
      return "a date or time in ISO 8601";
    }
    return type == String.class
        ? "a string"
        : type.isRecord() || Map.class.isAssignableFrom(type) ? "an object" : "a valid value";
  }
}
