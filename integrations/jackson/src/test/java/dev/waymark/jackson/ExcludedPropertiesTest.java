package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client is not asked for a property that a list of names keeps it from setting. */
class ExcludedPropertiesTest {
  static class Bean {
    @Length(max = 1)
    public String name;

    @JsonAlias("key")
    @Range(min = 1)
    public int id;
  }

  record Item(@Length(max = 1) String name, @JsonAlias("key") @Range(min = 1) int id) {}

  @JsonIncludeProperties("name")
  static final class NamedBean extends Bean {}

  @JsonIncludeProperties("name")
  record NamedItem(@Length(max = 1) String name, @Range(min = 1) int id) {}

  record OfClass(NamedBean it) {}

  record OfRecord(NamedItem it) {}

  record IgnoringBean(@JsonIgnoreProperties("id") Bean it) {}

  record IgnoringItem(@JsonIgnoreProperties("id") Item it) {}

  record Including(@JsonIncludeProperties("name") Optional<Item> it) {}

  record Both(@JsonIgnoreProperties("id") List<Item> fresh, List<Item> known) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        OfClass.class,
        OfRecord.class,
        IgnoringBean.class,
        IgnoringItem.class,
        Including.class
      })
  void onlyTheOtherPropertiesAreChecked(Class<?> type) {
    assertThat(problems(type, "{'it':{'name':'a'}}")).isEmpty();
    assertThat(problems(type, "{'it':{'name':'ab'}}"))
        .singleElement()
        .asString()
        .startsWith("it.name ");
  }

  @Test
  void theClassKeepsItsRulesElsewhere() {
    assertThat(problems(Both.class, "{'fresh':[{'name':'a'}],'known':[{'name':'a'}]}"))
        .singleElement()
        .asString()
        .startsWith("known[0].id ");
  }

  @Test
  void anAliasDoesNotPassABound() {
    assertThat(problems(IgnoringItem.class, "{'it':{'name':'a','key':-1}}"))
        .singleElement()
        .asString()
        .contains("from 1");
    IgnoringBean read = (IgnoringBean) Bodies.read(IgnoringBean.class, "{'it':{'key':-1}}");
    assertThat(read.it().id).isZero();
  }

  @JsonIncludeProperties("name")
  static final class Created {
    @Range(min = 1)
    public final int id;

    @JsonCreator
    Created(@JsonProperty("name") String name, @JsonProperty("id") @JsonAlias("key") int id) {
      this.id = id;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'name':'a','id':-1}", "{'name':'a','key':-1}"})
  void anArgumentThatIsNotCheckedIsNotSet(String body) {
    assertThat(((Created) Bodies.read(Created.class, body)).id).isZero();
  }
}
