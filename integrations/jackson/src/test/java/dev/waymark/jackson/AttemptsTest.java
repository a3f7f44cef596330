package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.annotation.Range;
import dev.waymark.http.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.module.SimpleModule;

/** A deserializer of the application's asks Jackson for objects that may not be valid. */
class AttemptsTest {
  interface Payment {}

  record Card(String number) implements Payment {}

  record Cash(@Range(min = 1) int cents) implements Payment {}

  static final class CardOrCash extends ValueDeserializer<Payment> {
    @Override
    public Payment deserialize(JsonParser parser, DeserializationContext context) {
      JsonNode tree = context.readTree(parser);
      try {
        return context.readTreeAsValue(tree, Card.class);
      } catch (JacksonException e) {
        return context.readTreeAsValue(tree, Cash.class);
      }
    }
  }

  record Order(@JsonDeserialize(contentUsing = CardOrCash.class) List<Payment> payments) {}

  @Test
  void aFailedAttemptThatIsCaughtDoesNotCount() {
    assertThat(read(Order.class, "{'payments': [{'cents': 5}, {'number': '1'}]}"))
        .isEqualTo(new Order(List.of(new Cash(5), new Card("1"))));
  }

  @Test
  void theLastAttemptGivesTheProblems() {
    assertThat(problems(Order.class, "{'payments': [{'cents': 0}]}"))
        .singleElement()
        .asString()
        .contains("cents");
  }

  record Transfer(Card from, int days) {
    Transfer {
      if (days < 0) {
        throw new IllegalStateException("in the past");
      }
    }
  }

  static final class TransferOrTree extends ValueDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      JsonNode tree = context.readTree(parser);
      try {
        return context.readTreeAsValue(tree, Transfer.class);
      } catch (JacksonException e) {
        return tree;
      }
    }
  }

  record Lenient(@JsonDeserialize(using = TransferOrTree.class) Object value) {}

  @Test
  void problemsBeforeAWrongTypeThatIsCaughtDoNotCount() {
    Lenient body = (Lenient) read(Lenient.class, "{'value': {'from': {}, 'days': 'few'}}");
    assertThat(body.value()).isInstanceOf(JsonNode.class);
  }

  @Test
  void anExceptionOfAConstructorThatIsCaughtDoesNotCount() {
    Lenient body =
        (Lenient) read(Lenient.class, "{'value': {'from': {'number': '1'}, 'days': -1}}");
    assertThat(body.value()).isInstanceOf(JsonNode.class);
  }

  static final class TransferOnly extends ValueDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return context.readValue(parser, Transfer.class);
    }
  }

  record Strict(@JsonDeserialize(using = TransferOnly.class) Object value) {}

  @Test
  void whatIsNotCaughtCounts() {
    assertThat(problems(Strict.class, "{'value': {'from': {}, 'days': 'few'}}"))
        .map(problem -> problem.split(" ", 2)[0])
        .containsExactly("value.from.number", "value.days");
    assertThatThrownBy(() -> read(Strict.class, "{'value': {'from': {'number': '1'}, 'days': -1}}"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("in the past");
  }

  record Masked(char last) {}

  static final class Masking extends ValueDeserializer<Masked> {
    @Override
    public Masked deserialize(JsonParser parser, DeserializationContext context) {
      String number = context.readValue(parser, Card.class).number();
      return new Masked(number.charAt(number.length() - 1));
    }
  }

  @Test
  void aDeserializerOfAModuleGetsNoNullForAnInvalidObject() {
    Json json =
        new JacksonJson(
            JacksonJson.mapperBuilder()
                .addModule(new SimpleModule().addDeserializer(Masked.class, new Masking()))
                .build());
    assertThat(json.read(bytes("{'number': '12'}"), Masked.class)).isEqualTo(new Masked('2'));
    assertThat(problems(json, Masked.class, "{}")).singleElement().asString().startsWith("number ");
  }
}
