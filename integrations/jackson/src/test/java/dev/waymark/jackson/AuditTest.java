package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.http.Json;
import dev.waymark.http.Patch;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.StdConverter;

/** Wherever a class declares a bound, it holds or is logged once. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"})
class AuditTest {
  private static final Logger LOG = Logger.getLogger("dev.waymark.jackson");

  private final List<String> logged = new ArrayList<>();
  private final Json json =
      new JacksonJson(
          JacksonJson.mapperBuilder()
              .addMixIn(Foreign.class, ForeignMixIn.class)
              .addModule(new SimpleModule().addDeserializer(Shape.class, new ShapeReader()))
              .build());

  @TempDir Path folder;

  @BeforeEach
  void listen() {
    LOG.setFilter(record -> !logged.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    LOG.setFilter(null);
  }

  static class Uncalled {
    public long id;
    public int n;

    Uncalled() {}

    Uncalled(@Range(min = 1) long id, @Range(min = 1, max = 5) int n) {}
  }

  static final class Flat {
    @JsonUnwrapped(prefix = "a")
    public Uncalled it;
  }

  static class Parent {
    public final int n;

    Parent(@Range(max = 5) int n) {
      this.n = n;
    }
  }

  static final class Child extends Parent {
    @JsonCreator
    Child(@JsonProperty("n") int n) {
      super(n);
    }
  }

  static final class TwoWays {
    public int n;

    @JsonCreator
    TwoWays(@JsonProperty("n") @Range(max = 5) int n) {
      this.n = n;
    }

    public TwoWays(String text) {
      this.n = Integer.parseInt(text);
    }
  }

  static final class Merged {
    @JsonMerge public TwoWays it = new TwoWays(1);
  }

  record Secondary(int n, int m) {
    Secondary(@Range(max = 5) int n) {
      this(n, 0);
    }
  }

  record Delegating(@JsonValue int n) {
    Delegating(@Range(max = 5) int n) {
      this.n = n;
    }
  }

  static final class Table extends HashMap<String, Integer> {
    private static final long serialVersionUID = 1;

    final int count;

    @JsonCreator
    Table(@JsonProperty("n") @Range(max = 5) int count) {
      this.count = count;
    }
  }

  static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    final int n;

    @JsonCreator
    Fault(@JsonProperty("n") @Range(max = 5) int n) {
      this.n = n;
    }
  }

  interface Settable {
    void setN(@Range(max = 5) int value);
  }

  static final class Setter implements Settable {
    private int n;

    @Override
    public void setN(int value) {
      n = value;
    }
  }

  @JsonDeserialize(builder = Builder.class)
  record Built(int n, int m) {}

  static class BaseBuilder {
    @Range(max = 5)
    public int n;
  }

  static final class Builder extends BaseBuilder {
    private int m;

    public Builder withM(@Range(min = 1, max = 5) int value) {
      m = value;
      return this;
    }

    public Built build() {
      return new Built(n, m);
    }
  }

  static final class Foreign {
    public int n;
  }

  abstract static class ForeignMixIn {
    abstract void setN(@Range(max = 5) int n);
  }

  interface Shape {}

  record Circle(@Range(max = 5) int n) implements Shape {}

  static final class ShapeReader extends ValueDeserializer<Shape> {
    @Override
    public Shape deserialize(JsonParser parser, DeserializationContext context) {
      return new Circle(parser.getIntValue());
    }
  }

  /** The field holds something else than the parameter of its name. */
  static final class Scaled {
    final int n;

    @JsonCreator
    Scaled(@JsonProperty("n") @Range(max = 5) int n) {
      this.n = n * 100;
    }
  }

  record HandedOn(@JsonDeserialize(converter = Copy.class) List<Scaled> all) {}

  static final class Copy extends StdConverter<List<Scaled>, List<Scaled>> {
    @Override
    public List<Scaled> convert(List<Scaled> all) {
      return List.copyOf(all);
    }
  }

  record Fitting<T>(
      @Range(max = 5) Patch<Map<String, int[]>> n,
      @Range(max = 5) OptionalInt some,
      @Range(max = 5) Optional<Circle> circle,
      @Length(max = 5) @Size(max = 5) Optional<T> any) {}

  static Stream<Arguments> holding() {
    return Stream.of(
        arguments(Uncalled.class, "{'n':#}"),
        arguments(Flat.class, "{'an':#}"),
        arguments(Child.class, "{'n':#}"),
        arguments(TwoWays.class, "{'n':1,'n':#}"),
        arguments(TwoWays.class, "'#'"),
        arguments(Merged.class, "{'it':{'n':#}}"),
        arguments(Secondary.class, "{'n':#,'m':9}"),
        arguments(Delegating.class, "#"),
        arguments(Table.class, "{'n':#}"),
        arguments(Fault.class, "{'n':#}"),
        arguments(Setter.class, "{'n':#}"),
        arguments(Built.class, "{'n':#}"),
        arguments(Built.class, "{'m':#}"),
        arguments(Foreign.class, "{'n':#}"),
        arguments(Shape.class, "#"),
        arguments(HandedOn.class, "{'all':[{'n':#},{'n':1}]}"),
        arguments(Fitting.class, "{'n':{'a':[#]}}"));
  }

  @ParameterizedTest
  @MethodSource("holding")
  void aBoundHoldsForThePropertyOfItsName(Class<?> type, String body) {
    assertThat(problems(json, type, body.replace("#", "1"))).as("%s", type).isEmpty();
    assertThat(problems(json, type, body.replace("#", "9")))
        .as("%s", type)
        .singleElement()
        .asString()
        .contains("to 5");
    assertThat(logged).isEmpty();
  }

  @Test
  void aBoundOnAParameterSaysNothingOfAPropertyThatIsLeftOut() {
    assertThat(problems(json, Uncalled.class, "{}")).isEmpty();
    assertThat(problems(json, Uncalled.class, "{'id':0}"))
        .containsExactly("id expected a whole number from 1, got '0'");
  }

  static final class SameUncalled extends StdConverter<List<Uncalled>, List<Uncalled>> {
    @Override
    public List<Uncalled> convert(List<Uncalled> all) {
      return all;
    }
  }

  record AllUncalled(@JsonDeserialize(converter = SameUncalled.class) List<Uncalled> all) {}

  @Test
  void aPropertyMayBeLeftOutOfAnObjectThatAConverterHandsOn() {
    assertThat(problems(json, AllUncalled.class, "{'all':[{},{}]}")).isEmpty();
  }

  @Test
  void aProblemOfAnExceptionHasItsKey() {
    assertThat(problems(json, Fault.class, "{'n':9}")).singleElement().asString().startsWith("n ");
  }

  static final class Renamed {
    public int years;

    public void setAge(@Range(max = 5) int age) {
      years = age;
    }
  }

  record OtherType(int n, int m) {
    OtherType(@Length(max = 5) String n, int m) {
      this(n.length(), m);
    }
  }

  static final class Bypassed {
    @JsonCreator
    Bypassed(@JsonProperty("n") @Range(max = 5) int n) {}

    public Bypassed(String text) {}
  }

  enum Level {
    LOW;

    Level() {}

    @JsonCreator
    static Level of(@Range(max = 5) int n) {
      return LOW;
    }
  }

  enum Rank {
    FIRST("a");

    Rank(@Length(max = 5) String title) {}
  }

  record WrongType(@Range(max = 5) List<String> n) {}

  static final class Unset {
    @Range(max = 5)
    static int n;
  }

  static final class Ignored {
    @JsonIgnore
    @Range(max = 5)
    public int n;
  }

  static final class NoProperty {
    private int n;

    NoProperty() {}

    NoProperty(@Range(max = 5) int n, int m) {}
  }

  static Stream<Arguments> lost() {
    return Stream.of(
        arguments(Renamed.class, "{}", "age of #.setAge(int)", "no field has that name"),
        arguments(OtherType.class, "{'n':1,'m':1}", "n of #(String, int)", "another type"),
        arguments(Bypassed.class, "{'n':1}", "n of #(int)", "Put the bound on the field"),
        arguments(Level.class, "1", "n of #.of(int)", "no field has that name"),
        arguments(Rank.class, "'FIRST'", "title of #(", "no field has that name"),
        arguments(Unset.class, "{}", "@Range on #.n", "static"),
        arguments(Ignored.class, "{}", "@Range on #.n", "Jackson ignores"),
        arguments(NoProperty.class, "{}", "n of #(int, int)", "sets no property n"),
        arguments(WrongType.class, "{'n':[]}", "@Range on #.n", "limits a number"));
  }

  @ParameterizedTest
  @MethodSource("lost")
  void aBoundThatCannotHoldIsLoggedOnce(Class<?> type, String body, String place, String reason) {
    json.readResponse(bytes(body), type);
    assertThat(logged).isEmpty();
    json.read(bytes(body), type);
    json.read(bytes("[" + body + "]"), type.arrayType());
    json.withView(Object.class).read(bytes(body), type);
    assertThat(logged)
        .singleElement()
        .asString()
        .contains(place.replace("#", type.getName()), reason);
  }

  /** Reads a body with a copy of a class whose file has another name for one attribute. */
  private List<String> problemsWithout(String attribute, Class<?> type, String body)
      throws IOException, ClassNotFoundException {
    Path file = folder.resolve(type.getName().replace('.', '/') + ".class");
    Files.createDirectories(file.getParent());
    String bytes = new String(ClassFiles.bytes(type), ISO_8859_1);
    Files.writeString(file, bytes.replace(attribute, "_" + attribute.substring(1)), ISO_8859_1);
    ClassLoader others =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.equals(type.getName())) {
              throw new ClassNotFoundException(name);
            }
            return type.getClassLoader().loadClass(name);
          }
        };
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, others)) {
      return problems(json, loader.loadClass(type.getName()), body);
    }
  }

  @Test
  void aParameterWithNoNameIsNotTakenForTheCopyOfAnotherFieldsBound() throws Exception {
    assertThat(problemsWithout("LocalVariableTable", Pair.class, "{'m':9}")).isEmpty();
    assertThat(logged)
        .singleElement()
        .asString()
        .contains("arg0 of", "(int, String)", "-parameters");
    assertThat(problems(json, Pair.class, "{'m':9}")).singleElement().asString().startsWith("m ");
  }

  @Test
  void aBoundThatReflectionDoesNotShowIsLogged() throws Exception {
    assertThat(problemsWithout("RuntimeVisible", Pair.class, "{'n':9}")).isEmpty();
    assertThat(logged).singleElement().asString().contains("Pair", "Compile the class again");
  }
}
