package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.http.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.StdConverter;

/** Bounds hold on each of the less usual ways by which Jackson sets a value. */
class SideDoorsTest {
  record Count(@Range(max = 5) int n) {}

  static final class Mutable {
    @Range(max = 5)
    public int n;

    @JsonCreator
    Mutable(@JsonProperty("n") int n) {
      this.n = n;
    }
  }

  static final class WriteOnly {
    @Range(max = 5)
    private int n;

    @JsonIgnore
    public int getN() {
      return n;
    }

    @JsonProperty
    public void setN(int n) {
      this.n = n;
    }
  }

  @JsonIgnoreProperties(value = "n", allowSetters = true)
  record Unsent(@Range(max = 5) int n) {}

  @JsonDeserialize(using = OwnReader.class)
  record Own(@Range(max = 5) int n) {}

  static final class OwnReader extends ValueDeserializer<Own> {
    @Override
    public Own deserialize(JsonParser parser, DeserializationContext context) {
      return new Own(parser.getIntValue());
    }
  }

  static final class CountReader extends ValueDeserializer<Count> {
    @Override
    public Count deserialize(JsonParser parser, DeserializationContext context) {
      return new Count(parser.getIntValue());
    }
  }

  record OwnProperty(@JsonDeserialize(using = CountReader.class) Count count) {}

  record OwnContent(@JsonDeserialize(contentUsing = CountReader.class) List<Count> counts) {}

  @JsonDeserialize(converter = Converter.class)
  record Converted(@Range(max = 5) int n) {}

  static final class Converter extends StdConverter<Integer, Converted> {
    @Override
    public Converted convert(Integer n) {
      return new Converted(n);
    }
  }

  static final class CountConverter extends StdConverter<Integer, Count> {
    @Override
    public Count convert(Integer n) {
      return new Count(n);
    }
  }

  record ConvertedProperty(@JsonDeserialize(converter = CountConverter.class) Count count) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Row(@Range(max = 5) int n) {}

  static final class Merged {
    @JsonMerge public Mutable inner = new Mutable(1);
  }

  static final class AnyField {
    @Size(max = 1)
    @JsonAnySetter
    public Map<String, Integer> more = new HashMap<>();
  }

  record AnyComponent(int id, @Size(max = 1) @JsonAnySetter Map<String, Integer> more) {}

  record OwnList(@JsonDeserialize(converter = ListConverter.class) List<Count> counts) {}

  static final class ListConverter extends StdConverter<Integer, List<Count>> {
    @Override
    public List<Count> convert(Integer n) {
      return List.of(new Count(n));
    }
  }

  record OwnKeys(@JsonDeserialize(keyUsing = KeyReader.class) Map<Count, String> names) {}

  static final class KeyReader extends KeyDeserializer {
    @Override
    public Count deserializeKey(String key, DeserializationContext context) {
      return new Count(Integer.parseInt(key));
    }
  }

  record Passed(@JsonDeserialize(using = PassingReader.class) WriteOnly inner) {}

  static final class PassingReader extends ValueDeserializer<WriteOnly> {
    @Override
    public WriteOnly deserialize(JsonParser parser, DeserializationContext context) {
      return context.readValue(parser, WriteOnly.class);
    }
  }

  record Held(AtomicReference<Count> count) {}

  static Stream<Arguments> bodies() {
    return Stream.of(
        arguments(Count.class, "{'n':1,'n':9}", "{'n':1}"),
        arguments(Mutable.class, "{'n':1,'n':9}", "{'n':1}"),
        arguments(WriteOnly.class, "{'n':9}", "{'n':1}"),
        arguments(Unsent.class, "{'n':9}", "{'n':1}"),
        arguments(Own.class, "9", "1"),
        arguments(Own[].class, "[9]", "[1]"),
        arguments(OwnProperty.class, "{'count':9}", "{'count':1}"),
        arguments(OwnContent.class, "{'counts':[9]}", "{'counts':[1]}"),
        arguments(Converted.class, "9", "1"),
        arguments(ConvertedProperty.class, "{'count':9}", "{'count':1}"),
        arguments(OwnList.class, "{'counts':9}", "{'counts':1}"),
        arguments(OwnKeys.class, "{'names':{'9':''}}", "{'names':{'1':''}}"),
        arguments(Passed.class, "{'inner':{'n':9}}", "{'inner':{'n':1}}"),
        arguments(Row.class, "[9]", "[1]"),
        arguments(Merged.class, "{'inner':{'n':9}}", "{'inner':{'n':1}}"),
        arguments(AnyField.class, "{'a':1,'b':2}", "{'a':1}"),
        arguments(AnyComponent.class, "{'id':1,'a':1,'b':2}", "{'id':1,'a':1}"),
        arguments(Held.class, "{'count':{'n':9}}", "{'count':{'n':1}}"));
  }

  @Test
  void theProblemNamesThePlaceOfTheValue() {
    assertThat(problems(OwnContent[].class, "[{'counts':[1,9]}]"))
        .singleElement()
        .asString()
        .startsWith("[0].counts[1] ");
  }

  @Test
  void aModuleMayAddDeserializersThatNameNoType() {
    SimpleModule module =
        new SimpleModule()
            .addDeserializer(Count.class, new CountReader())
            .addDeserializer(BigDecimal.class, new Seven<>(BigDecimal.valueOf(7)))
            .addDeserializer(int.class, new Seven<>(7))
            .addDeserializer(Instant.class, new Seven<>(Instant.ofEpochSecond(7)));
    Json json = new JacksonJson(JacksonJson.mapperBuilder().addModule(module).build());
    assertThat(problems(json, Count.class, "9")).singleElement().asString().contains("up to 5");
    assertThat(json.read(bytes("{'n':'','price':'','at':''}"), Sevens.class))
        .isEqualTo(new Sevens(7, BigDecimal.valueOf(7), Instant.ofEpochSecond(7)));
  }

  record Sevens(int n, BigDecimal price, Instant at) {}

  static final class Seven<T> extends ValueDeserializer<T> {
    private final T seven;

    Seven(T seven) {
      this.seven = seven;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      return seven;
    }
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aValueOutOfBoundsIsRefused(Class<?> type, String bad, String good) {
    assertThat(problems(type, good)).isEmpty();
    assertThat(problems(type, bad)).singleElement().asString().containsAnyOf("up to 5", "0 to 1");
  }
}
