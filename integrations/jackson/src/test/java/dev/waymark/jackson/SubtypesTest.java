package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.JSON;
import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.waymark.http.Json;
import dev.waymark.http.Response;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.module.SimpleModule;

class SubtypesTest {
  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Rectangle(int width, int height) implements Shape {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Cat.class, name = "cat"),
    @JsonSubTypes.Type(Dog.class)
  })
  sealed interface Pet {}

  record Cat(int lives) implements Pet {}

  @JsonTypeName("dog")
  record Dog() implements Pet {}

  record Page<T>(List<T> items, T first) {}

  record Plain(@JsonTypeInfo(use = JsonTypeInfo.Id.NONE) Cat cat) {}

  private static final List<Pet> PETS = List.of(new Cat(9), new Dog());

  @Test
  void aSealedTypeWithNoIdHasAllItsFieldsAndIsReadBack() {
    Type type = new TypeReference<Map<String, List<Shape>>>() {}.getType();
    Map<String, List<Shape>> shapes = Map.of("a", List.of(new Circle(1), new Rectangle(2, 3)));
    String text = "{'a':[{'radius':1},{'width':2,'height':3}]}";

    assertThat(write(JSON, shapes, type)).isEqualTo(text);
    assertThat(read(type, text)).isEqualTo(shapes);
    assertThat(problems(Shape[].class, "[{'width':1},{}]"))
        .containsExactly(
            "[0].height expected a whole number, but it is missing",
            "[1]: expected an object of exactly one of the known kinds");
  }

  @Test
  void typeIdsAreWrittenWhetherOrNotTheTypeIsKnown() {
    Map<Object, Type> values =
        Map.of(
            PETS,
            new TypeReference<List<Pet>>() {}.getType(),
            new Page<>(PETS, PETS.get(0)),
            new TypeReference<Page<Pet>>() {}.getType(),
            Map.of("a", Optional.of(PETS.get(0))),
            new TypeReference<Map<String, Optional<Pet>>>() {}.getType());
    values.forEach(
        (value, type) ->
            assertThat(write(JSON, value, value.getClass()))
                .contains("{'kind':'cat','lives':9}")
                .isEqualTo(write(JSON, value, type)));
  }

  @Test
  void aPropertyCanStillTurnTheIdOff() {
    assertThat(write(JSON, new Plain(new Cat(9)), Plain.class)).isEqualTo("{'cat':{'lives':9}}");
  }

  record Row(@JsonFormat(shape = JsonFormat.Shape.ARRAY) Cat cat) {}

  @Test
  void aPropertyCanGiveAShapeToAClassWithAnId() {
    assertThat(write(JSON, new Row(new Cat(9)), Row.class)).isEqualTo("{'cat':['cat',[9]]}");
  }

  @Test
  void aMissingOrUnknownIdNamesThePropertyAndItsValues() {
    assertThat(problems(Pet[].class, "[{'lives':1}]"))
        .containsExactly("[0].kind expected one of 'cat', 'dog', but it is missing");
    assertThat(problems(Pet.class, "{'kind':'cow'}"))
        .containsExactly("kind expected one of 'cat', 'dog', got 'cow'");
  }

  @Test
  void aFutureOrAResponseIsNoJsonAtAnyDepth() {
    for (Object opaque : List.of(CompletableFuture.completedFuture(1), Response.noContent())) {
      assertThatThrownBy(() -> JSON.write(Map.of("a", opaque), Map.class))
          .hasMessageContaining("is no JSON value");
    }
  }

  static final class BySize extends ValueDeserializer<Shape> {
    @Override
    public Shape deserialize(JsonParser parser, DeserializationContext context) {
      return new Circle(context.readTree(parser).path("size").asInt());
    }
  }

  record Drawing(
      @JsonDeserialize(using = BySize.class) Shape first,
      @JsonDeserialize(contentUsing = BySize.class) List<Shape> rest) {}

  @Test
  void aDeserializerOfYourOwnReadsASealedType() {
    assertThat(read(Drawing.class, "{'first':{'size':1},'rest':[{'size':2}]}"))
        .isEqualTo(new Drawing(new Circle(1), List.of(new Circle(2))));
    SimpleModule own = new SimpleModule("own").addDeserializer(Shape.class, new BySize());
    Json json = new JacksonJson(JacksonJson.mapperBuilder().addModule(own).build());
    assertThat(json.read(bytes("{'size':3}"), Shape.class)).isEqualTo(new Circle(3));
  }

  sealed interface Payment {}

  record Card(String id) implements Payment {}

  record Voucher(String id) implements Payment {}

  record Bill(@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME) Payment payment) {}

  @Test
  void recordsWithTheSamePropertiesNeedATypeId() {
    assertThat(read(Bill.class, "{'payment':{'@type':'Card','id':'a'}}"))
        .isEqualTo(new Bill(new Card("a")));
    assertThatThrownBy(() -> read(Payment[].class, "[{'id':'a'}]"))
        .isInstanceOf(InvalidDefinitionException.class);
  }
}
