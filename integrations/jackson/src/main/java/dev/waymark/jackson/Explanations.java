package dev.waymark.jackson;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.lang.reflect.Modifier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.jsontype.NamedType;

/** Says why Jackson could not read a body, in words that name none of the application's classes. */
final class Explanations {
  private final DeserializationConfig config;
  private final Kinds kinds;

  Explanations(DeserializationConfig config, Kinds kinds) {
    this.config = config;
    this.kinds = kinds;
  }

  BindingProblem of(JacksonException e) {
    String path = path(e);
    if (e instanceof ValueInstantiationException
        && e.getCause() instanceof IllegalArgumentException refusal) {
      return Findings.sentence(path, String.valueOf(refusal.getMessage()));
    } else if (e instanceof UnrecognizedPropertyException) {
      return Findings.sentence(path, "there is no such property");
    } else if (e instanceof InvalidTypeIdException typeId) {
      return typeId(path, typeId);
    } else if (e instanceof InvalidFormatException invalid) {
      return Findings.problem(
          path, String.valueOf(invalid.getValue()), kinds.of(invalid.getTargetType()));
    } else if (e instanceof MismatchedInputException mismatch) {
      String kind = kinds.of(mismatch.getTargetType());
      JsonToken token = mismatch.getCurrentToken();
      // Only the message tells this case from the other mismatches.
      if (String.valueOf(e.getOriginalMessage()).startsWith("Missing required creator property")) {
        return Findings.problem(path, null, kind);
      }
      return token == null || token.asString() == null
          ? Findings.sentence(path, "expected " + kind)
          : Findings.problem(path, token.asString(), kind);
    } else if (e instanceof InputCoercionException) {
      return Findings.sentence(path, "the number is out of range");
    } else if (e instanceof DatabindException) {
      return Findings.sentence(path, "the value is not valid");
    }
    TokenStreamLocation location = e.getLocation();
    String where =
        location == null
            ? ""
            : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    return Violations.because(Source.BODY, "", "the body is not valid JSON" + where);
  }

  private BindingProblem typeId(String path, InvalidTypeIdException e) {
    AnnotatedClass base =
        config
            .classIntrospectorInstance()
            .forOperation(config)
            .introspectClassAnnotations(e.getBaseType());
    JsonTypeInfo.Value info =
        config.getAnnotationIntrospector().findPolymorphicTypeInfo(config, base);
    if (info == null || info.getIdType() == JsonTypeInfo.Id.DEDUCTION) {
      return Findings.sentence(path, "expected an object of exactly one of the known kinds");
    }
    JsonTypeInfo.Id use = info.getIdType();
    String ids =
        use != JsonTypeInfo.Id.NAME && use != JsonTypeInfo.Id.SIMPLE_NAME
            ? ""
            : config.getSubtypeResolver().collectAndResolveSubtypesByTypeId(config, base).stream()
                .filter(subtype -> !Modifier.isAbstract(subtype.getType().getModifiers()))
                .map(subtype -> Quoting.json(idOf(subtype, use)))
                .sorted()
                .distinct()
                .collect(joining(", "));
    String expected = ids.isEmpty() ? "a known type id" : "one of " + ids;
    if (info.getInclusionType().name().startsWith("WRAPPER")) {
      return Findings.problem(path, e.getTypeId(), expected);
    }
    String property = info.getPropertyName();
    String name = property == null || property.isEmpty() ? use.getDefaultPropertyName() : property;
    return Findings.problem(Place.join(path, name == null ? "" : name), e.getTypeId(), expected);
  }

  private static String idOf(NamedType subtype, JsonTypeInfo.Id use) {
    String binary = subtype.getType().getName();
    if (subtype.hasName()) {
      return subtype.getName();
    }
    return use == JsonTypeInfo.Id.SIMPLE_NAME
        ? subtype.getType().getSimpleName()
        : binary.substring(binary.lastIndexOf('.') + 1);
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
}
