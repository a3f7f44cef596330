package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.http.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Bounds and views hold with builders, factories, mix-ins, object ids and delegating creators. */
class IndirectObjectsTest {
  interface Visitor {}

  interface Staff {}

  interface Leveled {
    int level();
  }

  @JsonDeserialize(builder = Builder.class)
  record Built(@Range(max = 5) int n, int level) implements Leveled {}

  static final class Builder {
    private int n;
    private int level;

    @JsonView(Visitor.class)
    public Builder withN(int n) {
      this.n = n;
      return this;
    }

    @JsonView(Staff.class)
    public Builder withLevel(int level) {
      this.level = level;
      return this;
    }

    public Built build() {
      return new Built(n, level);
    }
  }

  @JsonDeserialize(builder = Starter.class)
  record Started(@Range(max = 5) int n, int level) implements Leveled {}

  static final class Starter {
    private final int n;
    private final int level;

    @JsonCreator
    Starter(
        @JsonProperty("n") @JsonView(Visitor.class) int n,
        @JsonProperty("level") @JsonView(Staff.class) int level) {
      this.n = n;
      this.level = level;
    }

    public Started build() {
      return new Started(n, level);
    }
  }

  @JsonDeserialize(builder = HalfStarter.class)
  record HalfStarted(@Range(max = 5) int n, int level) implements Leveled {}

  static final class HalfStarter {
    private final int n;

    @JsonView(Staff.class)
    public int level;

    @JsonCreator
    HalfStarter(@JsonProperty("n") @JsonView(Visitor.class) int n) {
      this.n = n;
    }

    public HalfStarted build() {
      return new HalfStarted(n, level);
    }
  }

  interface Made extends Leveled {
    @JsonCreator
    static Made of(
        @JsonProperty("n") @JsonView(Visitor.class) int n,
        @JsonProperty("level") @JsonView(Staff.class) int level) {
      return new Product(n, level);
    }
  }

  static final class Product implements Made {
    @Range(max = 5)
    final int n;

    private final int rank;

    Product(int n, int rank) {
      this.n = n;
      this.rank = rank;
    }

    @Override
    public int level() {
      return rank;
    }
  }

  record Parts(@JsonView(Visitor.class) int n, @JsonView(Staff.class) int level) {}

  record Delegated(@Range(max = 5) int n, int level) implements Leveled {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Delegated of(Parts parts) {
      return new Delegated(parts.n(), parts.level());
    }
  }

  record Mixed(@Range(max = 5) int n, int level) implements Leveled {}

  interface MixIn {
    @JsonView(Visitor.class)
    int n();

    @JsonView(Staff.class)
    int level();
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "id")
  static final class Node implements Leveled {
    @JsonView(Visitor.class)
    @Range(min = 1, max = 5)
    public int n;

    @JsonView(Staff.class)
    public int level;

    @Size(max = 1)
    public List<Node> links = List.of();

    @Override
    public int level() {
      return level;
    }
  }

  private static final Json JSON =
      new JacksonJson(JacksonJson.mapperBuilder().addMixIn(Mixed.class, MixIn.class).build());

  static Stream<Class<?>> types() {
    return Stream.of(
        Built.class,
        Started.class,
        HalfStarted.class,
        Made.class,
        Delegated.class,
        Mixed.class,
        Node.class);
  }

  @ParameterizedTest
  @MethodSource("types")
  void aBoundHolds(Class<?> type) {
    assertThat(problems(JSON, type, "{'id':1,'n':1,'level':0}")).isEmpty();
    assertThat(problems(JSON, type, "{'id':1,'level':0,'n':9}")).hasSize(1);
    assertThat(problems(JSON, type, "{'id':1,'n':9,'level':0}"))
        .singleElement()
        .asString()
        .contains("to 5");
  }

  @ParameterizedTest
  @MethodSource("types")
  void aViewHolds(Class<?> type) {
    Json json = JSON.withView(Visitor.class);
    for (String body : List.of("{'id':1,'n':1,'level':7}", "{'level':7,'id':1,'n':1}")) {
      assertThat(((Leveled) JSON.read(bytes(body), type)).level()).isEqualTo(7);
      assertThat(((Leveled) json.read(bytes(body), type)).level()).as(body).isZero();
    }
    assertThat(problems(json, type, "{'id':1,'n':9}")).singleElement().asString().contains("to 5");
  }

  @Test
  void aViewOfAMixInHoldsForAnAnswer() {
    assertThat(write(JSON.withView(Visitor.class), new Mixed(1, 7), Mixed.class))
        .isEqualTo("{'n':1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'id':1,'links':[{'id':2,'n':1,'links':[1]}],'n':1}]",
        "[{'id':1,'n':1,'links':[2]},{'id':2,'n':1}]"
      })
  void anIdMayNameAnObjectThatIsNotReadYet(String body) {
    assertThat(problems(Node[].class, body)).isEmpty();
  }

  record Team(@Size(min = 1, max = 2) List<Node> members) {}

  record Club(Team team, List<Node> all) {}

  @Test
  void anArgumentIsCheckedOnceItsIdsAreResolved() {
    String club = "{'team':{'members':%s},'all':[{'id':1,'n':1}]}";
    Club read = (Club) JSON.read(bytes(club.formatted("[1]")), Club.class);
    assertThat(read.team().members()).isEqualTo(read.all());
    assertThat(problems(Club.class, club.formatted("[1,1,1]")))
        .singleElement()
        .asString()
        .startsWith("team.members ")
        .contains("3 values");
  }

  static Stream<Arguments> graphs() {
    return Stream.of(
        arguments("[{'id':1,'n':9},1]", "[0].n "),
        arguments("[{'id':1,'n':1,'links':[2,2]},{'id':2,'n':1}]", "[0].links "));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void anObjectWithAnIdHasEachProblemOnce(String body, String path) {
    assertThat(problems(Node[].class, body)).singleElement().asString().startsWith(path);
  }
}
