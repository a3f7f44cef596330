package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.http.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Bounds and views hold whatever shape the JSON of an object has. */
class ShapesOfObjectsTest {
  interface Visitor {}

  interface Staff {}

  interface Shape {}

  record Count(@Range(max = 5) int n) implements Shape {}

  static class Bean implements Shape {
    @Range(max = 5)
    public int n;
  }

  static final class Heir extends Bean {}

  record Flat(@JsonUnwrapped(prefix = "a") Count count) {}

  static final class FlatBean {
    @JsonUnwrapped public Bean bean;
  }

  static final class BesideFlat {
    @Range(max = 5)
    public int m;

    @JsonUnwrapped public Bean bean;

    @JsonCreator
    BesideFlat(@JsonProperty("m") int m) {
      this.m = m;
    }
  }

  record Wrapped(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
          @JsonSubTypes(@JsonSubTypes.Type(value = Count.class, name = "c"))
          Optional<Shape> s) {}

  record Paired(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_ARRAY)
          @JsonSubTypes(@JsonSubTypes.Type(value = Bean.class, name = "c"))
          List<Shape> s) {}

  record Defaulted(@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Count.class) Shape s) {}

  record Deduced(
      @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION) @JsonSubTypes(@JsonSubTypes.Type(Count.class))
          Shape s) {}

  @JsonView(Visitor.class)
  record External(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "t")
          @JsonSubTypes(@JsonSubTypes.Type(value = Count.class, name = "c"))
          Shape s,
      @Range(max = 5) int m) {}

  record Narrowed(@JsonDeserialize(as = Count.class) Shape s) {}

  static final class Setterless {
    @Range(max = 5)
    private final List<Integer> all = new ArrayList<>();

    public List<Integer> getAll() {
      return all;
    }
  }

  record Aliased(@JsonAlias("m") @Range(max = 5) int n) {}

  record Single(
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<Count> all) {}

  static final class Parent {
    @JsonManagedReference public List<Child> all;
  }

  static final class Child extends Bean {
    @JsonBackReference public Parent parent;
  }

  record Box<T>(T held) {}

  record Boxed(Box<Optional<Count>> box) {}

  record Key(@Length(max = 1) String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Key {}
  }

  record Keyed(Map<Key, Integer> all) {}

  static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    @Range(max = 5)
    public int n;
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  static final class BeanRow extends Bean {}

  record Foreign(int n) {}

  static class ForeignBean {
    public int n;
  }

  static final class ForeignHeir extends ForeignBean {}

  abstract static class FieldMixIn {
    @Range(max = 5)
    int n;
  }

  static final class ForeignMade {
    ForeignMade(int n) {}
  }

  abstract static class CreatorMixIn {
    @JsonCreator
    CreatorMixIn(@JsonProperty("n") @Range(max = 5) int n) {}
  }

  static final Json JSON =
      new JacksonJson(
          JacksonJson.mapperBuilder()
              .enable(MapperFeature.USE_GETTERS_AS_SETTERS)
              .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
              .addMixIn(Foreign.class, FieldMixIn.class)
              .addMixIn(ForeignBean.class, FieldMixIn.class)
              .addMixIn(ForeignMade.class, CreatorMixIn.class)
              .build());

  static Stream<Arguments> bounded() {
    return Stream.of(
        arguments(Heir.class, "{'n':1,'N':#}"),
        arguments(Count.class, "{'n':1,'N':#}"),
        arguments(Flat.class, "{'an':#}"),
        arguments(FlatBean.class, "{'n':#}"),
        arguments(BesideFlat.class, "{'m':1,'n':#}"),
        arguments(BesideFlat.class, "{'m':1,'n':1,'m':#}"),
        arguments(Wrapped.class, "{'s':{'c':{'n':#}}}"),
        arguments(Paired.class, "{'s':[['c',{'n':#}]]}"),
        arguments(Defaulted.class, "{'s':{'n':#}}"),
        arguments(Deduced.class, "{'s':{'n':#}}"),
        arguments(External.class, "{'s':{'n':#},'t':'c','m':1}"),
        arguments(External.class, "{'t':'c','s':{'n':1},'m':#}"),
        arguments(Narrowed.class, "{'s':{'n':#}}"),
        arguments(Setterless.class, "{'all':[#]}"),
        arguments(Aliased.class, "{'n':1,'m':#}"),
        arguments(Single.class, "{'all':{'n':#}}"),
        arguments(Parent.class, "{'all':[{'n':#}]}"),
        arguments(Boxed.class, "{'box':{'held':{'n':#}}}"),
        arguments(Keyed.class, "{'all':{'#':1}}"),
        arguments(Fault.class, "{'n':#}"),
        arguments(BeanRow.class, "[#]"),
        arguments(Foreign.class, "{'n':#}"),
        arguments(ForeignHeir.class, "{'n':#}"),
        arguments(ForeignMade.class, "{'n':#}"));
  }

  @ParameterizedTest
  @MethodSource("bounded")
  void aBoundHolds(Class<?> type, String body) {
    assertThat(problems(JSON, type, body.replace("#", "1"))).as("%s", type).isEmpty();
    assertThat(problems(JSON, type, body.replace("#", "99")))
        .as("%s", type)
        .singleElement()
        .asString()
        .containsAnyOf("up to 5", "0 to 1");
  }

  @JsonView(Visitor.class)
  record Role(String role) implements Shape {}

  @JsonView(Visitor.class)
  record HiddenExternal(
      String name,
      @JsonView(Staff.class)
          @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "t")
          @JsonSubTypes(@JsonSubTypes.Type(value = Role.class, name = "r"))
          Shape s) {}

  @JsonView(Visitor.class)
  static final class HiddenExternalField {
    public String name;

    @JsonView(Staff.class)
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "t")
    @JsonSubTypes(@JsonSubTypes.Type(value = Role.class, name = "r"))
    public Shape s;
  }

  @JsonView(Visitor.class)
  record BesideExternal(
      @JsonView(Staff.class) String rank,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXTERNAL_PROPERTY, property = "t")
          @JsonSubTypes(@JsonSubTypes.Type(value = Role.class, name = "r"))
          Shape s) {}

  @JsonView(Visitor.class)
  record BesideUnwrapped(@JsonView(Staff.class) String rank, @JsonUnwrapped Role role) {}

  @JsonView(Visitor.class)
  static final class FieldBesideUnwrapped {
    @JsonView(Staff.class)
    public String rank;

    @JsonUnwrapped public Role role;

    @JsonCreator
    FieldBesideUnwrapped(@JsonProperty("name") String name) {}
  }

  @JsonView(Visitor.class)
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  static final class FieldInRow {
    @JsonView(Staff.class)
    public String rank;
  }

  static final class HiddenSetterless {
    private final List<String> all = new ArrayList<>();

    @JsonView(Staff.class)
    public List<String> getAll() {
      return all;
    }
  }

  static final class HiddenFault extends Exception {
    private static final long serialVersionUID = 1;

    @JsonView(Staff.class)
    public String rank;
  }

  @JsonView(Visitor.class)
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static final class HiddenId {
    @JsonView(Staff.class)
    public String id;
  }

  @JsonView(Visitor.class)
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  record HiddenIdComponent(@JsonView(Staff.class) String id) {}

  @Test
  void aBoundOfAMixInThatFitsNoFieldIsAnError() {
    Json json =
        new JacksonJson(JacksonJson.mapperBuilder().addMixIn(Role.class, FieldMixIn.class).build());
    assertThatThrownBy(() -> json.read(bytes("{'role':'a'}"), Role.class))
        .hasMessageContainingAll("FieldMixIn has a bound on n", "Role has no field");
  }

  @JsonView(Visitor.class)
  static final class Ranked {
    @JsonView(Staff.class)
    public String id;

    @JsonCreator
    Ranked(@JsonProperty("name") String name) {}
  }

  @JsonView(Visitor.class)
  record IdOfHolder(
      @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
          Ranked held) {}

  @Test
  void anIdThatIsOutOfViewStillLinksObjects() {
    HiddenId[] read =
        (HiddenId[]) JSON.withView(Visitor.class).read(bytes("[{'id':'a'},'a']"), HiddenId[].class);
    assertThat(read[0].id).isNull();
    assertThat(read[1]).isSameAs(read[0]);
  }

  @JsonView(Visitor.class)
  static final class HiddenMerged {
    @JsonView(Staff.class)
    @JsonMerge
    public List<String> all = new ArrayList<>();
  }

  static Stream<Arguments> hidden() {
    return Stream.of(
        arguments(HiddenMerged.class, "{'all':['admin']}"),
        arguments(IdOfHolder.class, "{'held':{'id':'admin','name':'a'}}"),
        arguments(HiddenId.class, "{'id':'admin'}"),
        arguments(HiddenIdComponent.class, "{'id':'admin'}"),
        arguments(HiddenExternal.class, "{'name':'a','t':'r','s':{'role':'admin'}}"),
        arguments(HiddenExternal.class, "{'s':{'role':'admin'},'t':'r','name':'a'}"),
        arguments(HiddenExternalField.class, "{'t':'r','s':{'role':'admin'}}"),
        arguments(HiddenExternalField.class, "{'s':{'role':'admin'},'t':'r'}"),
        arguments(BesideExternal.class, "{'rank':'admin','t':'r','s':{'role':'a'}}"),
        arguments(BesideUnwrapped.class, "{'rank':'admin','role':'a'}"),
        arguments(FieldBesideUnwrapped.class, "{'rank':'admin','name':'a','role':'a'}"),
        arguments(FieldBesideUnwrapped.class, "{'name':'a','role':'a','rank':'admin'}"),
        arguments(FieldInRow.class, "['admin']"),
        arguments(HiddenSetterless.class, "{'all':['admin']}"),
        arguments(HiddenFault.class, "{'rank':'admin'}"));
  }

  @ParameterizedTest
  @MethodSource("hidden")
  void aViewHolds(Class<?> type, String body) {
    Json visitor = JSON.withView(Visitor.class);
    Object whole = JSON.read(bytes(body), type);
    assertThat(write(JSON, whole, type)).as("all of %s", type).contains("admin");
    assertThat(write(visitor, whole, type)).as("written %s", type).doesNotContain("admin");
    assertThat(write(JSON, visitor.read(bytes(body), type), type))
        .as("read %s", type)
        .doesNotContain("admin");
  }
}
