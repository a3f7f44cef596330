package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.waymark.annotation.Range;
import dev.waymark.http.Json;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/** A modifier of the application's gets Jackson's own serializer or deserializer of a bean. */
class OwnModifiersTest {
  record Item(@Range(min = 1) int count) {}

  private static Json with(SimpleModule module) {
    return new JacksonJson(JacksonJson.mapperBuilder().addModule(module).build());
  }

  private static Json readingItems(UnaryOperator<ValueDeserializer<?>> change) {
    return with(
        new SimpleModule()
            .setDeserializerModifier(
                new ValueDeserializerModifier() {
                  private static final long serialVersionUID = 1;

                  @Override
                  public ValueDeserializer<?> modifyDeserializer(
                      DeserializationConfig config,
                      BeanDescription.Supplier bean,
                      ValueDeserializer<?> plain) {
                    return bean.getBeanClass() == Item.class ? change.apply(plain) : plain;
                  }
                }));
  }

  private static void assertChecksItems(Json json) {
    assertThat(problems(json, Item[].class, "[{'count':0},{'count':1},{}]"))
        .map(problem -> problem.substring(0, problem.indexOf(' ')))
        .containsExactly("[0].count", "[2].count");
  }

  static final class Doubling extends BeanDeserializer {
    Doubling(BeanDeserializer plain) {
      super(plain);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return new Item(2 * ((Item) super.deserialize(parser, context)).count());
    }
  }

  @Test
  void aSubclassOfTheBeanDeserializerRunsUnderTheChecks() {
    Json json =
        readingItems(plain -> plain instanceof BeanDeserializer bean ? new Doubling(bean) : plain);

    assertThat(json.read(bytes("{'count':2}"), Item.class)).isEqualTo(new Item(4));
    assertChecksItems(json);
  }

  static final class ThroughATree extends ValueDeserializer<Object> {
    private final ValueDeserializer<?> plain;

    ThroughATree(ValueDeserializer<?> plain) {
      this.plain = plain;
    }

    @Override
    public void resolve(DeserializationContext context) {
      plain.resolve(context);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      try (JsonParser tree = context.readTree(parser).traverse(context)) {
        tree.nextToken();
        return plain.deserialize(tree, context);
      }
    }
  }

  @Test
  void aWrapperOfTheBeanDeserializerRunsUnderTheChecks() {
    Json json = readingItems(ThroughATree::new);

    assertThat(json.read(bytes("{'count':2}"), Item.class)).isEqualTo(new Item(2));
    assertChecksItems(json);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonTypeName("user")
  record User(String name, String secret) {}

  static final class Hiding extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> plain) {
      return plain instanceof BeanSerializerBase
          ? plain.withIgnoredProperties(Set.of("secret"))
          : plain;
    }
  }

  @Test
  void theSerializerOfAClassWithATypeIdCanBeChanged() {
    Json json = with(new SimpleModule().setSerializerModifier(new Hiding()));

    assertThat(write(json, List.of(new User("a", "b")), Object.class))
        .isEqualTo("[{'@type':'user','name':'a'}]");
  }
}
