package dev.waymark.jackson;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import dev.waymark.uri.Uri;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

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

  /**
   * Returns a module that spells a link, a {@link Uri}, a date range or a relative date as text.
   * With it, {@link #read(byte[], Type)} refuses a record that lacks a component, unless that is
   * {@code Optional} or {@code @Nullable}; the mapper's other uses stay as they are.
   */
  public static JacksonModule module() {
    return TextTypes.addTo(new SimpleModule("waymark")).setDeserializerModifier(new WholeRecords());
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
    return read(json, mapper().constructType(type), true);
  }

  @Override
  public @Nullable Object readResponse(byte[] json, Type type) {
    return read(json, mapper().constructType(type), false);
  }

  private @Nullable Object read(byte[] json, JavaType type, boolean whole) {
    try {
      ObjectReader reader = mapper().readerFor(type);
      return (whole ? reader.withAttribute(WholeRecords.class, true) : reader).readValue(json);
    } catch (InvalidDefinitionException e) {
      // The application's type is at fault, not the client.
      throw e;
    } catch (JacksonException e) {
      throw new BindingException(new Explanations(mapper()).of(e));
    }
  }

  private ObjectMapper mapper() {
    return mapper != null ? mapper : Defaults.MAPPER;
  }

  private static final class Defaults {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .addModule(module())
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .build();
  }
}
