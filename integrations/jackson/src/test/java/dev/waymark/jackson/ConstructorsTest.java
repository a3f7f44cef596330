package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.waymark.http.HttpException;
import dev.waymark.query.BindingException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.json.JsonMapper;

/** What the application's code throws while a body is read. */
class ConstructorsTest {
  static void act(String action) throws IOException {
    switch (action) {
      case "http" -> throw new HttpException(422, "no");
      case "null" -> throw new NullPointerException("a bug");
      case "checked" -> throw new IOException("a disk");
      case "refuse" -> throw new IllegalArgumentException("it will not do");
      case "date" -> assertThat(LocalDate.parse(action)).isNotNull();
      default -> {}
    }
  }

  static final class Whole {
    @JsonCreator
    Whole(@JsonProperty("action") String action) throws IOException {
      act(action);
    }
  }

  record Single(@JsonValue String action) {
    @JsonCreator
    static Single of(String action) throws IOException {
      act(action);
      return new Single(action);
    }
  }

  record Stay(int first, @JsonProperty("to") int last, String guest) {
    Stay {
      if (last < first) {
        throw BindingException.invalid("last", "must not be before the first");
      } else if (first == 7 && guest == null) {
        throw new HttpException(422, "who?");
      }
      guest = guest.strip();
    }
  }

  record Trip(List<Stay> stays) {
    Trip {
      stays = List.copyOf(stays);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http, dev.waymark.http.HttpException",
    "null, java.lang.NullPointerException",
    "checked, java.io.IOException"
  })
  void allButARefusalIsThrownAsItIs(String action, Class<?> thrown) {
    assertThatThrownBy(() -> read(Whole[].class, "[{'action':'" + action + "'}]"))
        .isExactlyInstanceOf(thrown);
    assertThatThrownBy(() -> read(Single[].class, "['" + action + "']"))
        .isExactlyInstanceOf(thrown);
  }

  @Test
  void everyRefusalIsReported() {
    List<String> expected = List.of("[0]: it will not do", "[2]: the value is not valid");
    assertThat(problems(Single[].class, "['refuse','','date']")).isEqualTo(expected);
    assertThat(problems(Whole[].class, "[{'action':'refuse'},{'action':''},{'action':'date'}]"))
        .isEqualTo(expected);
  }

  @Test
  void aConstructorRefusesOneFieldUnderItsPath() {
    assertThat(
            problems(Trip.class, "{'stays':[{'first':1,'to':1},{'first':2,'to':1,'guest':'Ada'}]}"))
        .containsExactly(
            "stays[0].guest expected a string, but it is missing",
            "stays[1].to must not be before the first");
  }

  record Required(@JsonProperty(required = true) String name) {}

  @Test
  void aRequiredPropertyThatIsLeftOutIsMissing() {
    assertThat(problems(Required[].class, "[{}]"))
        .containsExactly("[0].name expected a string, but it is missing");
  }

  @Test
  void anAnswerThatAConstructorChoosesForAGapStands() {
    assertThatThrownBy(() -> read(Stay.class, "{'first':7,'to':7}")).hasMessage("422 who?");
  }

  static final class Demanding {
    final String name;
    final List<String> tags;

    @JsonCreator
    Demanding(@JsonProperty("name") String name, @JsonProperty("tags") List<String> tags) {
      this.name = requireNonNull(name);
      this.tags = List.copyOf(tags);
    }
  }

  @JsonDeserialize(builder = DemandingBuilder.class)
  record Built(String name, List<String> tags) {}

  static final class DemandingBuilder {
    public String name;
    public List<String> tags;

    public Built build() {
      if (name == null || name.equals("bug")) {
        throw new IllegalStateException("no name");
      }
      return new Built(name, List.copyOf(tags));
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Demanding[].class, Built[].class})
  void aNullThatAClassFailsOnIsTheClientsFault(Class<?> type) {
    assertThat(problems(type, "[{'tags':[]},{'name':'a','tags':[null]},{'name':null}]"))
        .containsExactly(
            "[0]: a value is missing or null in name",
            "[1]: a value is missing or null in tags",
            "[2]: a value is missing or null in name or tags");
  }

  @Test
  void aBuilderThatFailsWithEveryValueIsAtFaultItself() {
    assertThatThrownBy(() -> read(Built.class, "{'name':'bug','tags':[]}"))
        .isExactlyInstanceOf(IllegalStateException.class);
  }

  @Test
  void aRecordThatFailsOnANullIsRefusedWithAnyMapper() {
    assertThat(problems(new JacksonJson(new JsonMapper()), Trip[].class, "[{}]"))
        .containsExactly("[0]: a value is missing or null in stays");
  }
}
