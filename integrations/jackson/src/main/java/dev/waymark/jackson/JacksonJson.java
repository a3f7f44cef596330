package dev.waymark.jackson;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import java.lang.reflect.Type;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/**
 * Reads and writes JSON with Jackson. A body that it cannot read is reported by its place in the
 * document, and never in Jackson's own words, which name the application's classes.
 */
@SuppressWarnings("exports")
public final class JacksonJson implements Json {
  private final @Nullable ObjectMapper mapper;

  /**
   * Uses {@link #module()} and Jackson's defaults, but refuses a fraction for a whole number and a
   * number for an enum. The mapper is built when it is first needed.
   */
  public JacksonJson() {
    mapper = null;
  }

  /** Uses a mapper of your own, as it is. */
  public JacksonJson(ObjectMapper mapper) {
    this.mapper = requireNonNull(mapper, "mapper");
  }

  /** Returns a module that writes a link or {@link Uri} as a string, and reads a {@link Uri}. */
  public static JacksonModule module() {
    return Defaults.module();
  }

  @Override
  public byte[] write(Object value, Type type) {
    ObjectMapper json = mapper();
    if (!(type instanceof Class<?>)) {
      // Type arguments are needed for polymorphism, but a supertype would hide properties.
      JavaType declared = json.constructType(type);
      if (declared.isContainerType() || declared.hasRawClass(value.getClass())) {
        return json.writerFor(declared).writeValueAsBytes(value);
      }
    }
    return json.writeValueAsBytes(value);
  }

  @Override
  public @Nullable Object read(byte[] json, Type type) {
    try {
      return mapper().readValue(json, mapper().constructType(type));
    } catch (InvalidDefinitionException e) {
      // The application's type is at fault, not the client.
      throw e;
    } catch (JacksonException e) {
      throw new BindingException(List.of(describe(e)));
    }
  }

  private ObjectMapper mapper() {
    return mapper != null ? mapper : Defaults.MAPPER;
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
      String value = String.valueOf(invalid.getValue());
      Optional<String> shown = Optional.of(value.substring(0, Math.min(value.length(), 200)));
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
          .map(mapper()::writeValueAsString)
          .collect(joining(", ", "one of ", ""));
    } else if (TemporalAccessor.class.isAssignableFrom(type)) {
      return "a date or time in ISO 8601";
    }
    return type == String.class ? "a string" : type.isRecord() ? "an object" : "a valid value";
  }

  private static final class Defaults {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .addModule(module())
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .build();

    static JacksonModule module() {
      return new SimpleModule("waymark")
          .addSerializer(UriReference.class, ToStringSerializer.instance)
          .addDeserializer(
              Uri.class,
              new FromStringDeserializer<Uri>(Uri.class) {
                @Override
                protected Uri _deserialize(String text, DeserializationContext context) {
                  return Uri.parse(text);
                }
              });
    }
  }
}
