package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.annotation.Range;
import dev.waymark.http.Json;
import dev.waymark.http.Patch;
import dev.waymark.query.BindingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.json.JsonMapper;

/** Bounds hold in containers of the application's, inner classes, and builders of any shape. */
class UnusualClassesTest {
  interface Visitor {}

  interface Staff {}

  static final class Table extends HashMap<String, Integer> {
    private static final long serialVersionUID = 1;

    @Range(max = 5)
    final int n;

    @JsonCreator
    Table(@JsonProperty("n") int n) {
      this.n = n;
    }
  }

  static final class Series extends ArrayList<Integer> {
    private static final long serialVersionUID = 1;

    @Range(max = 5)
    final int first;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Series(int[] all) {
      this.first = all[0];
    }
  }

  public static final class Outer {
    public Inner inner;

    public final class Inner {
      @Range(max = 5)
      public int n;

      Outer outer() {
        return Outer.this;
      }
    }
  }

  public static final class Merging {
    @JsonMerge public Part absent;
    @JsonMerge public Part present = new Part();

    public final class Part {
      @Range(max = 5)
      public int n;

      public boolean isOwn() {
        return equals(absent) || equals(present);
      }
    }
  }

  @JsonDeserialize(builder = RowBuilder.class)
  record Row(@Range(max = 5) int n, int rank) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"n", "rank"})
  static final class RowBuilder {
    @JsonView(Visitor.class)
    public int n;

    @JsonView(Staff.class)
    public int rank;

    public Row build() {
      return new Row(n, rank);
    }
  }

  @JsonDeserialize(builder = Builder.class)
  record Built(@Range(max = 5) int n, int rank) {}

  @JsonView(Visitor.class)
  static final class Builder {
    public int n;

    @JsonView(Staff.class)
    public int rank;

    public Built build() {
      return new Built(n, rank);
    }
  }

  @JsonView(Visitor.class)
  record FlatBuilt(@JsonUnwrapped(prefix = "a") Built it) {}

  @JsonDeserialize(builder = FlatBuilder.class)
  record AroundFlat(Built it) {}

  @JsonView(Visitor.class)
  static final class FlatBuilder {
    @JsonUnwrapped public Built it;

    public AroundFlat build() {
      return new AroundFlat(it);
    }
  }

  record Rest(String name, @JsonAnySetter @Range(max = 5) Map<String, Integer> rest) {}

  static final class RestField {
    @JsonAnySetter
    @Range(max = 5)
    public Map<String, Integer> rest = new HashMap<>();
  }

  static final class RestParameter {
    @JsonCreator
    RestParameter(
        @JsonProperty("name") String name,
        @JsonAnySetter @Range(max = 5) Map<String, Integer> rest) {}
  }

  static class Bean {
    @Range(max = 5)
    public int n;
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  static final class BeanRow extends Bean {}

  record IgnoringRow(@JsonIgnoreProperties("n") BeanRow it) {}

  record IncludingRow(@JsonIncludeProperties("m") BeanRow it) {}

  record IgnoringBuiltRow(@JsonIgnoreProperties("n") Row it) {}

  record Count(@Range(max = 5) int n) {}

  record IgnoringCountRow(
      @JsonIgnoreProperties("n") @JsonFormat(shape = JsonFormat.Shape.ARRAY) Count it) {}

  record Holder<T>(Optional<T> maybe, Patch<T> patch, Patch<List<T>> all) {}

  static Stream<Arguments> bounded() {
    return Stream.of(
        arguments(Table.class, "{'n':#,'m':7}"),
        arguments(Series.class, "[#,7]"),
        arguments(Outer.class, "{'inner':{'n':#}}"),
        arguments(Merging.class, "{'absent':{'n':#}}"),
        arguments(Merging.class, "{'present':{'n':#}}"),
        arguments(Row.class, "[#,7]"),
        arguments(FlatBuilt.class, "{'an':#}"),
        arguments(AroundFlat.class, "{'n':#}"),
        arguments(Rest.class, "{'name':'a','n':#}"),
        arguments(RestField.class, "{'n':#}"),
        arguments(RestParameter.class, "{'name':'a','n':#}"),
        arguments(IgnoringFlat.class, "{'an':#}"));
  }

  @ParameterizedTest
  @MethodSource("bounded")
  void aBoundHolds(Class<?> type, String body) {
    assertThat(problems(type, body.replace("#", "1"))).as("%s", type).isEmpty();
    assertThat(problems(type, body.replace("#", "99")))
        .as("%s", type)
        .singleElement()
        .asString()
        .contains("up to 5");
  }

  static Stream<Arguments> allShapes() {
    return Stream.concat(bounded(), ShapesOfObjectsTest.bounded());
  }

  @ParameterizedTest
  @MethodSource("allShapes")
  void aBoundHoldsInAnOptionalAndAPatch(Class<?> type, String body) {
    Json json = ShapesOfObjectsTest.JSON;
    var holder = JsonMapper.shared().getTypeFactory().constructParametricType(Holder.class, type);
    for (String around : List.of("{'maybe':@}", "{'patch':@}", "{'all':[@]}")) {
      String whole = around.replace("@", body);
      assertThat(problems(json, holder, whole.replace("#", "1"))).as("%s", type).isEmpty();
      assertThat(problems(json, holder, whole.replace("#", "99")))
          .as("%s in %s", type, around)
          .singleElement()
          .asString()
          .containsAnyOf("up to 5", "0 to 1");
    }
  }

  @Test
  void anInnerObjectBelongsToTheObjectThatHoldsIt() {
    byte[] body = bytes("{'inner':{'n':3}}");
    for (Object read :
        List.of(
            JsonMapper.shared().readValue(body, Outer.class),
            Bodies.JSON.read(body, Outer.class),
            Bodies.JSON.readResponse(body, Outer.class))) {
      assertThat(((Outer) read).inner.n).isEqualTo(3);
      assertThat(((Outer) read).inner.outer()).isSameAs(read);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'absent':{'n':3}}", "{'present':{'n':3}}", "{'present':null}"})
  void anInnerObjectIsMergedAsPlainJacksonDoes(String body) {
    JsonMapper plain = JsonMapper.shared();
    assertThat(plain.writeValueAsString(Bodies.read(Merging.class, body)))
        .isEqualTo(plain.writeValueAsString(plain.readValue(bytes(body), Merging.class)));
  }

  static final class Flat {
    @JsonUnwrapped(prefix = "a")
    public Bean it;
  }

  static final class TwiceFlat {
    @JsonUnwrapped(prefix = "b", suffix = "z")
    public Flat flat;
  }

  record Ordered(int from, int to) {
    Ordered {
      if (to < from) {
        throw BindingException.invalid("to", "is too early");
      }
    }
  }

  record FlatOrdered(@JsonUnwrapped(prefix = "a") Ordered it) {}

  static final class Nesting {
    public Bean bean;
    public List<Count> counts;
    public Count count;
  }

  record FlatNesting(@JsonUnwrapped(prefix = "a") Nesting it) {}

  static final class FlatNestingBean {
    @JsonUnwrapped(prefix = "a")
    public Nesting it;
  }

  static Stream<Arguments> prefixed() {
    return Stream.of(
        arguments(FlatNesting.class, "{'abean':{'an':99}}", "abean.an"),
        arguments(FlatNesting.class, "{'acount':{'an':99}}", "acount.an"),
        arguments(FlatNestingBean[].class, "[{'abean':{'an':99}}]", "[0].abean.an"),
        arguments(FlatNestingBean.class, "{'acounts':[{'n':99}]}", "acounts[0].n"),
        arguments(Flat.class, "{'an':99}", "an"),
        arguments(Flat[].class, "[{'an':99}]", "[0].an"),
        arguments(TwiceFlat.class, "{'banz':99}", "banz"),
        arguments(FlatBuilt.class, "{'an':99}", "an"),
        arguments(FlatOrdered.class, "{'afrom':2,'ato':1}", "ato"));
  }

  @ParameterizedTest
  @MethodSource("prefixed")
  void aProblemOfAnUnwrappedObjectHasTheKeyOfTheBody(Class<?> type, String body, String key) {
    assertThat(problems(type, body)).singleElement().asString().startsWith(key + " ");
  }

  @Test
  void aViewHoldsForABuilderOfAnyShape() {
    Json json = Bodies.JSON.withView(Visitor.class);
    assertThat(json.read(bytes("[1,7]"), Row.class)).isEqualTo(new Row(1, 0));
    assertThat(json.read(bytes("{'an':1,'arank':7}"), FlatBuilt.class))
        .isEqualTo(new FlatBuilt(new Built(1, 0)));
    assertThat(json.read(bytes("{'n':1,'rank':7}"), AroundFlat.class))
        .isEqualTo(new AroundFlat(new Built(1, 0)));
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "n")
  static final class Known extends Bean {}

  record IgnoringId(@JsonIgnoreProperties("n") Known it) {}

  record IgnoringFlat(@JsonIgnoreProperties("n") @JsonUnwrapped(prefix = "a") Bean it) {}

  record IgnoringBuilt(@JsonIgnoreProperties("n") Built it) {}

  @Test
  void whatIsLeftUncheckedIsNotSet() {
    String row = "{'it':[99]}";
    assertThat(((IgnoringRow) Bodies.read(IgnoringRow.class, row)).it().n).isZero();
    assertThat(((IncludingRow) Bodies.read(IncludingRow.class, row)).it().n).isZero();
    assertThat(((IgnoringBuiltRow) Bodies.read(IgnoringBuiltRow.class, row)).it().n()).isZero();
    assertThat(((IgnoringCountRow) Bodies.read(IgnoringCountRow.class, row)).it().n()).isZero();
    assertThat(((IgnoringId) Bodies.read(IgnoringId.class, "{'it':{'n':99}}")).it().n).isZero();
    assertThat(((IgnoringBuilt) Bodies.read(IgnoringBuilt.class, "{'it':{'n':99}}")).it().n())
        .isZero();
  }
}
