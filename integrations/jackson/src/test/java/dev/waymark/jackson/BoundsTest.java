package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.JSON;
import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.http.Patch;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;
import tools.jackson.databind.json.JsonMapper;

class BoundsTest {
  record Item(@Length(min = 1) String sku, @Range(min = 1, max = 5) int count)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return sku.compareTo(other.sku);
    }
  }

  record Cart(@JsonAlias("things") @Size(max = 3) List<Item> items, String owner) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested.
  record Holders(
      @Range(max = 1) Optional<Integer> optional,
      @Range(max = 1) OptionalInt primitive,
      @Range(max = 1) Patch<Long> patch,
      @Range(max = 1) Optional<int[]> array,
      @Length(max = 1) @Size(max = 1) Optional<Map<String, List<String>>> map) {}

  record Decimals(
      @Range(decimalMin = "0.01") Optional<BigDecimal> price,
      @Range(min = 0, decimalMax = "0.1") Optional<Double> share,
      @Range(decimalMax = "0.1") Optional<Float> small) {}

  record Stars(@JsonValue @Range(min = 1, max = 5) int value) {}

  record Code(@JsonValue @Length(max = 2) String text) {}

  record Review(@Range(max = 4) Stars stars, Map<Code, Stars> parts) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  sealed interface Parcel {}

  record Box(@Range(max = 9) int weight, List<Item> items) implements Parcel {}

  record Crate(Map<String, Parcel> inner, Item item) implements Parcel {}

  record Flat(String name, @JsonUnwrapped(prefix = "cart_") Cart cart) {}

  static class Named {
    @Length(max = 2)
    public String name;
  }

  static final class Bean extends Named {
    @Range(min = 1)
    private int age = 1;

    @Range(min = 1)
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int id;

    public Item item;

    @JsonProperty("years")
    public void setAge(int age) {
      this.age = age;
    }

    @Override
    public String toString() {
      return name + age;
    }
  }

  static final class Created {
    final int size;

    @JsonCreator
    Created(@JsonProperty("size") @Range(min = 0, max = 9) int size) {
      this.size = new int[size].length;
    }
  }

  static final class Renamed {
    @Range(max = 1)
    private final int count;

    @JsonCreator
    Renamed(@JsonProperty("n") int n) {
      count = n;
    }

    public int getCount() {
      return count;
    }
  }

  record Converted(@Range(max = 1) int count) {
    @JsonCreator
    static Converted of(@JsonProperty("count") String text) {
      return new Converted(Integer.parseInt(text));
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  static final class Built {
    @Range(max = 1)
    int count;

    @JsonPOJOBuilder(withPrefix = "")
    static final class Builder {
      private final Built built = new Built();

      public Builder count(int count) {
        built.count = count;
        return this;
      }

      public Built build() {
        return built;
      }
    }
  }

  record Defaulting(@Range(max = 9) int size, List<String> tags, String name) {
    Defaulting {
      assertThat(size).isLessThan(10);
      tags = tags == null ? List.of() : tags;
    }
  }

  record Sets(@Size(min = 2) Set<Item> hashed, TreeSet<Item> sorted) {}

  private static final String GOOD = "{'sku':'a','count':1}";
  private static final String BAD = "{'sku':'a','count':9}";
  private static final String COUNT = "count expected a whole number from 1 to 5, got '9'";

  private static Arguments row(Type type, String body, String... problems) {
    return arguments(type, body, List.of(problems));
  }

  static Stream<Arguments> bodies() {
    String one = " expected a whole number up to 1, got '2'";
    return Stream.of(
        row(Item.class, "{'sku':'😀','count':5}"),
        row(
            Cart.class,
            "{'items':[%s,{'sku':'','count':1},%s,{'count':1}]}".formatted(GOOD, BAD),
            "items[1].sku expected text of at least 1 characters, got '0 characters'",
            "items[2]." + COUNT,
            "items[3].sku expected a string, but it is missing",
            "items expected 0 to 3 values, got '4 values'",
            "owner expected a string, but it is missing"),
        row(Cart.class, "{'things':[" + BAD + "],'owner':''}", "things[0]." + COUNT),
        row(Item[].class, "[" + GOOD + "," + BAD + "]", "[1]." + COUNT),
        row(
            new TypeReference<Map<String, List<Item>>>() {}.getType(),
            "{'a':[" + BAD + "],'b':[" + BAD + "]}",
            "a[0]." + COUNT,
            "b[0]." + COUNT),
        row(Converted.class, "{'count':'1'}"),
        row(Converted.class, "{'count':'2'}", "count" + one),
        row(Holders.class, "{'patch':null}"),
        row(
            Holders.class,
            "{'optional':2,'primitive':2,'patch':2,'array':[1,2],'map':{'a':['xy'],'b':[]}}",
            "optional" + one,
            "primitive" + one,
            "patch" + one,
            "array[1]" + one,
            "map expected 0 to 1 values, got '2 values'",
            "map.a[0] expected text of 0 to 1 characters, got '2 characters'"),
        row(Decimals.class, "{'price':0.010,'share':0.1,'small':0.1}"),
        row(
            Decimals.class,
            "{'price':0.009,'share':'NaN','small':0.11}",
            "price expected a number from 0.01, got '0.009'",
            "share expected a number from 0 to 0.1, got 'NaN'",
            "small expected a number up to 0.1, got '0.11'"),
        row(Stars[].class, "[5.0,6.0]", "[1] expected a whole number from 1 to 5, got '6'"),
        row(Stars.class, "6", "the body: expected a whole number from 1 to 5"),
        row(
            Review.class,
            "{'stars':5,'parts':{'abc':1,'b':0}}",
            "parts.abc expected text of 0 to 2 characters, got '3 characters'",
            "parts.b expected a whole number from 1 to 5, got '0'",
            "stars expected a whole number up to 4, got '5'"),
        row(
            Parcel[].class,
            "[{'kind':'Box','weight':1,'items':[%s]},{'items':[%s,%s],'kind':'Box','weight':10}]"
                .formatted(BAD, GOOD, BAD),
            "[0].items[0]." + COUNT,
            "[1].items[1]." + COUNT,
            "[1].weight expected a whole number up to 9, got '10'"),
        row(
            Parcel.class,
            "{'inner':{'a':{'items':[%s],'kind':'Box','weight':10}},'item':%s,'kind':'Crate'}"
                .formatted(BAD, BAD),
            "inner.a.items[0]." + COUNT,
            "inner.a.weight expected a whole number up to 9, got '10'",
            "item." + COUNT),
        row(
            Flat[].class,
            "[{'name':'a','cart_items':[" + BAD + "]}]",
            "[0].cart_items[0]." + COUNT,
            "[0].cart_owner expected a string, but it is missing"),
        row(Bean.class, "{}"),
        row(
            Bean.class,
            "{'name':'abc','years':0,'item':" + BAD + "}",
            "item." + COUNT,
            "years expected a whole number from 1, got '0'",
            "name expected text of 0 to 2 characters, got '3 characters'"),
        row(Created.class, "{'size':-1}", "size expected a whole number from 0 to 9, got '-1'"),
        row(Renamed.class, "{'n':2}", "count" + one),
        row(Built.class, "{'count':2}", "count" + one),
        row(
            Defaulting.class,
            "{'size':10}",
            "size expected a whole number up to 9, got '10'",
            "name expected a string, but it is missing"),
        row(
            Sets.class,
            "{'hashed':[%s,%s],'sorted':[%s]}".formatted(BAD, BAD, BAD),
            "hashed[0]." + COUNT,
            "hashed[1]." + COUNT,
            "sorted[0]." + COUNT));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void everyBoundThatIsPassedIsNamedAtOnce(Type type, String body, List<String> expected) {
    assertThat(problems(type, body)).isEqualTo(expected);
    if (!expected.isEmpty()) {
      assertThat(Bodies.refusal(JSON, type, body).isInvalid()).isTrue();
    }
  }

  @Test
  void aWrongTypeJoinsWhatWasFoundAndMakesTheBodyUnreadable() {
    String body = "[" + BAD + ",{'count':'x'}]";
    assertThat(problems(Item[].class, body))
        .containsExactly("[0]." + COUNT, "[1].count expected a whole number, got 'x'");
    assertThat(Bodies.refusal(JSON, Item[].class, body).isInvalid()).isFalse();
  }

  @Test
  void aFloodOfBadValuesGetsABoundedAnswer() {
    assertThat(problems(Item[].class, "[" + (BAD + ",").repeat(5000) + GOOD + "]")).hasSize(100);
  }

  @Test
  void boundsHoldWithAnyMapperAndLeaveItAsItIs() {
    JsonMapper mapper = new JsonMapper();
    assertThat(problems(new JacksonJson(mapper), Item.class, "{'count':9}")).containsExactly(COUNT);
    assertThat(mapper.readValue(Bodies.bytes(BAD), Item.class)).isEqualTo(new Item("a", 9));
  }

  @Test
  void aResponseIsNotHeldToThem() {
    assertThat(JSON.readResponse(Bodies.bytes(BAD), Item.class)).isEqualTo(new Item("a", 9));
  }
}
