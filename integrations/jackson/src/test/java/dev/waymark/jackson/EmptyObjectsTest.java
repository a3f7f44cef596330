package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.waymark.annotation.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Under {@code Nulls.AS_EMPTY}, a null or missing object is one with no properties. */
class EmptyObjectsTest {
  static final class Paging {
    @Range(min = 1)
    public int size = 20;
  }

  static final class Limit {
    @Range(min = 1)
    public int size;
  }

  record Search(@JsonSetter(nulls = Nulls.AS_EMPTY) Paging paging) {}

  record Export(@JsonSetter(nulls = Nulls.AS_EMPTY) Limit limit) {}

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'paging': null}"})
  void theObjectHasItsDefaults(String body) {
    assertThat(((Search) read(Search.class, body)).paging().size).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'limit': null}"})
  void theObjectIsChecked(String body) {
    assertThat(problems(Export.class, body)).singleElement().asString().startsWith("limit.size ");
  }

  @JsonDeserialize(builder = Filter.Builder.class)
  static final class Filter {
    static final class Builder {
      Filter build() {
        return new Filter();
      }
    }
  }

  record Report(@JsonSetter(nulls = Nulls.AS_EMPTY) Filter filter) {}

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'filter': null}"})
  void anObjectThatNeedsABuilderMustBeGiven(String body) {
    assertThat(problems(Report.class, body)).singleElement().asString().startsWith("filter ");
  }
}
