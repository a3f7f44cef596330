package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.http.Json;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** A deserializer of the application's asks the context which type it is to read. */
class ContextualTypesTest {
  enum Color {
    RED
  }

  static final class AnyCase extends ValueDeserializer<Object> {
    private Class<?> type = Object.class;

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, BeanProperty holder) {
      AnyCase typed = new AnyCase();
      typed.type = context.getContextualType().getRawClass();
      return typed;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      String name = parser.getString().toUpperCase(Locale.ROOT);
      return context.readTreeAsValue(context.getNodeFactory().stringNode(name), type);
    }
  }

  record Paint(
      @JsonDeserialize(using = AnyCase.class) Color main,
      @JsonDeserialize(contentUsing = AnyCase.class) List<Color> others) {}

  @Test
  void oneDeserializerServesEveryEnum() {
    assertThat(read(Paint.class, "{'main':'red','others':['red']}"))
        .isEqualTo(new Paint(Color.RED, List.of(Color.RED)));
  }

  record Box<T>(T value, @Length(max = 9) String label) {}

  static final class Boxes extends StdDeserializer<Box<?>> {
    Boxes() {
      super(Box.class);
    }

    private Boxes(JavaType type) {
      super(type);
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, BeanProperty holder) {
      return new Boxes(context.getContextualType());
    }

    @Override
    public Box<?> deserialize(JsonParser parser, DeserializationContext context) {
      return new Box<Object>(
          context.readValue(parser, getValueType().containedTypeOrUnknown(0)), "box");
    }
  }

  record Item(@Range(min = 1) int count) {}

  record Parcel(Box<Item> box) {}

  @Test
  void aGenericClassKeepsItsTypeArguments() {
    Json json =
        new JacksonJson(
            JacksonJson.mapperBuilder()
                .addModule(new SimpleModule().addDeserializer(Box.class, new Boxes()))
                .build());

    assertThat(json.read(bytes("{'box':{'count':1}}"), Parcel.class))
        .isEqualTo(new Parcel(new Box<>(new Item(1), "box")));
    assertThat(problems(json, Parcel.class, "{'box':{'count':0}}"))
        .singleElement()
        .asString()
        .startsWith("box.count ");
  }
}
