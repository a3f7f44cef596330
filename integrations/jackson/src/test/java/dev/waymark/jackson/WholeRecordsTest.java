package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class WholeRecordsTest {
  record Line(String sku, int unitCount) {}

  record Order(@JsonProperty("to") @JsonAlias("for") String customer, List<Line> lines) {}

  record Loose(
      Optional<String> note,
      OptionalInt rank,
      @Nullable String nick,
      Object anything,
      @Nullable List<@Nullable String> holes) {}

  record Grid(Map<String, List<? extends String>> rows, Optional<List<String>> more) {}

  record Box<T>(T content, List<T> spares) {}

  record Defaulting(String name, List<String> tags) {
    Defaulting {
      if ("".equals(name)) {
        throw new IllegalArgumentException("the name is empty");
      }
      tags = tags == null ? List.of() : tags;
    }
  }

  record Trimming(String title) {
    Trimming {
      title = title.strip();
    }
  }

  @JsonIgnoreProperties("etag")
  record Stored(
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) long id,
      @JsonIgnore String secret,
      String etag,
      String name) {}

  @JsonIncludeProperties("name")
  record Narrow(String name, int other) {}

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  record Sparse(int count, @JsonInclude(JsonInclude.Include.ALWAYS) int total) {}

  record Flat(String name, @JsonUnwrapped Line line) {}

  record Open(String name, @JsonAnySetter Map<String, String> rest) {}

  record Code(@JsonValue String text) {}

  record Made(String name) {
    @JsonCreator
    static Made of(@JsonProperty("nick") String nick) {
      return new Made(String.valueOf(nick));
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(Card.class))
  interface Payment {}

  record Card(String number) implements Payment {}

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.SIMPLE_NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(Dog.class))
  interface Pet {}

  record Dog(String type, String name) implements Pet {}

  @JsonIgnoreType
  interface Handle {}

  record Grown(@JsonSetter(nulls = Nulls.AS_EMPTY) boolean gift, Handle handle) {}

  interface ClassOnly {
    @Retention(RetentionPolicy.CLASS)
    @interface Nullable {}
  }

  interface OnFields {
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Nullable {}
  }

  record Unseen(@ClassOnly.Nullable String nick, int age) {}

  record Declared(@OnFields.Nullable String nick, String name) {}

  private static final Type LINES = new TypeReference<List<Line>>() {}.getType();

  private final Json json = Json.installed();

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(
            Line.class,
            "{}",
            List.of(
                "sku: expected a string, but it is missing",
                "unitCount: expected a whole number, but it is missing")),
        arguments(
            Order.class,
            "{'to':null}",
            List.of(
                "to: expected a string, got \"null\"",
                "lines: expected an array, but it is missing")),
        arguments(
            Order.class,
            "{'for':'a','lines':[{'sku':'x','unitCount':0},{'unitCount':1}]}",
            List.of("\"lines[1].sku\": expected a string, but it is missing")),
        arguments(
            LINES,
            "[{'unitCount':1}]",
            List.of("\"[0].sku\": expected a string, but it is missing")),
        arguments(Defaulting.class, "{'name':''}", List.of("the body: the name is empty")),
        arguments(
            Grid.class,
            "{'rows':{'a':['x',null],'b':null},'more':[null]}",
            List.of(
                "\"rows.a[1]\": expected a string, got \"null\"",
                "rows.b: expected an array, got \"null\"",
                "\"more[0]\": expected a string, got \"null\"")),
        arguments(Defaulting.class, "{}", missing("name", "a string")),
        arguments(Trimming.class, "{}", missing("title", "a string")),
        arguments(Stored.class, "{}", missing("name", "a string")),
        arguments(Sparse.class, "{}", missing("total", "a whole number")),
        arguments(Flat.class, "{'name':'a','unitCount':1}", missing("sku", "a string")),
        arguments(Payment.class, "{'kind':'Card'}", missing("number", "a string")),
        arguments(Unseen.class, "{}", missing("age", "a whole number")),
        arguments(Declared.class, "{}", missing("name", "a string")));
  }

  private static List<String> missing(String name, String kind) {
    return List.of(name + ": expected " + kind + ", but it is missing");
  }

  @ParameterizedTest
  @MethodSource("refused")
  void eachGapIsNamed(Type type, String body, List<String> expected) {
    assertThat(problems(json, type, body)).isEqualTo(expected);
  }

  static Stream<Arguments> accepted() {
    return Stream.of(
        arguments(
            Loose.class,
            "{'holes':[null]}",
            "Loose[note=Optional.empty, rank=OptionalInt.empty, nick=null, anything=null,"
                + " holes=[null]]"),
        arguments(
            new TypeReference<Box<String>>() {}.getType(),
            "{'spares':[null]}",
            "Box[content=null, spares=[null]]"),
        arguments(new TypeReference<Map<String, Object>>() {}.getType(), "{'a':null}", "{a=null}"),
        arguments(Defaulting.class, "{'name':'a'}", "Defaulting[name=a, tags=[]]"),
        arguments(Stored.class, "{'name':'a'}", "Stored[id=0, secret=null, etag=null, name=a]"),
        arguments(Narrow.class, "{'name':'a'}", "Narrow[name=a, other=0]"),
        arguments(
            Flat.class,
            "{'name':'a','sku':'x','unitCount':1}",
            "Flat[name=a, line=Line[sku=x, unitCount=1]]"),
        arguments(Open.class, "{'name':'a'}", "Open[name=a, rest={}]"),
        arguments(Open.class, "{'name':'a','b':'c'}", "Open[name=a, rest={b=c}]"),
        arguments(
            new TypeReference<Map<String, @Nullable String>>() {}.getType(),
            "{'a':null}",
            "{a=null}"),
        arguments(Pet.class, "{'type':'Dog','name':'Rex'}", "Dog[type=null, name=Rex]"),
        arguments(Grown.class, "{}", "Grown[gift=false, handle=null]"),
        arguments(Code.class, "'a'", "Code[text=a]"),
        arguments(Made.class, "{}", "Made[name=null]"),
        arguments(Unseen.class, "{'age':1}", "Unseen[nick=null, age=1]"));
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void whatMayBeLeftOutMayBe(Type type, String body, String expected) {
    assertThat(json.read(bytes(body), type)).hasToString(expected);
  }

  @Test
  void aFloodOfNullsGetsABoundedAnswer() {
    assertThat(problems(json, Order.class, "{'lines':[" + "null,".repeat(5000) + "null]}"))
        .hasSize(100);
  }

  @Test
  void aResponseMayLackWhatAnOlderServerDoesNotKnow() {
    assertThat(json.readResponse(bytes("{'sku':'x'}"), Line.class)).isEqualTo(new Line("x", 0));
  }

  @Test
  void theModuleChecksRequestsAndLeavesOtherUsesOfAMapperAlone() {
    JsonMapper mapper =
        JsonMapper.builder()
            .addModule(JacksonJson.module())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();
    assertThat(problems(new JacksonJson(mapper), Line.class, "{'sku':'x'}"))
        .isEqualTo(missing("unit_count", "a whole number"));
    assertThat(mapper.readValue("{\"unit_count\":1}", Line.class)).isEqualTo(new Line(null, 1));
  }

  private static List<String> problems(Json json, Type type, String body) {
    BindingException e = Bodies.refusal(json, type, body);
    return e == null ? List.of() : e.problems().stream().map(Object::toString).toList();
  }
}
