package dev.waymark.conformance.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.http.Json;
import dev.waymark.jackson.JacksonJson;
import dev.waymark.query.BindingException;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Constraints hold with builders, mix-ins, delegating creators and object ids. */
class IndirectConstraintsTest {
  interface Visitor {}

  @JsonDeserialize(builder = Builder.class)
  record Built(@Max(5) int n) {}

  static final class Builder {
    private final int n;

    @JsonCreator
    Builder(@JsonProperty("n") @JsonView(Visitor.class) int n) {
      this.n = n;
    }

    public Built build() {
      return new Built(n);
    }
  }

  record Parts(@JsonView(Visitor.class) int n) {}

  record Delegated(@Max(5) int n) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Delegated of(Parts parts) {
      return new Delegated(parts.n());
    }
  }

  record Mixed(@Max(5) int n) {}

  interface MixIn {
    @JsonView(Visitor.class)
    int n();
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "id")
  static final class Node {
    @SuppressWarnings("NullAway.Init") // Jackson sets it.
    @NotNull
    public Node next;
  }

  static final class Basket {
    @JsonManagedReference public List<Line> lines = List.of();
  }

  static final class Line {
    @Max(5)
    public int n;

    @SuppressWarnings("NullAway.Init") // Jackson sets it.
    @NotNull
    @JsonBackReference
    public Basket basket;
  }

  @Test
  void aBackReferenceIsNotAskedOfTheClient() {
    assertThat(read(JSON, Basket.class, "{'lines':[{'n':5}]}"))
        .isInstanceOfSatisfying(
            Basket.class, basket -> assertThat(basket.lines.get(0).basket).isSameAs(basket));
    assertThatThrownBy(() -> read(JSON, Basket.class, "{'lines':[{'n':6}]}"))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining("lines[0].n");
  }

  record Weight(@Max(5) int n) {
    Weight {
      if (n < 0) {
        throw new IllegalArgumentException("is negative");
      }
    }
  }

  static final class Parcel {
    public List<Weight> weights = List.of();

    @AssertTrue
    public boolean isLight() {
      return weights.stream().mapToInt(Weight::n).sum() < 9;
    }
  }

  @Test
  void aGetterThatMeetsARefusedElementIsNoFaultOfTheServer() {
    assertThatThrownBy(() -> read(JSON, Parcel.class, "{'weights':[{'n':-1}]}"))
        .isInstanceOf(BindingException.class)
        .hasMessageContainingAll("weights[0]", "is negative");
    assertThatThrownBy(() -> read(JSON, Parcel.class, "{'weights':[{'n':5},{'n':5}]}"))
        .isInstanceOf(BindingException.class)
        .hasMessageContaining("must be true");
    assertThatThrownBy(() -> read(JSON, Parcel.class, "{'weights':null}"))
        .hasRootCauseInstanceOf(NullPointerException.class);
  }

  private static final Json JSON =
      new JacksonJson(JacksonJson.mapperBuilder().addMixIn(Mixed.class, MixIn.class).build());

  private static @Nullable Object read(Json json, Class<?> type, String body) {
    return json.read(body.replace('\'', '"').getBytes(UTF_8), type);
  }

  @ParameterizedTest
  @ValueSource(classes = {Built.class, Delegated.class, Mixed.class})
  void aConstraintHoldsWithAndWithoutAView(Class<?> type) {
    for (Json json : List.of(JSON, JSON.withView(Visitor.class))) {
      assertThat(read(json, type, "{'n':5}")).isInstanceOf(type);
      assertThatThrownBy(() -> read(json, type, "{'n':6}"))
          .isInstanceOf(BindingException.class)
          .hasMessageContaining("less than or equal to 5");
    }
  }

  @Test
  void anObjectIsCheckedOnceItsIdsAreResolved() {
    for (String ring :
        List.of("[{'id':1,'next':2},{'id':2,'next':1}]", "[{'id':1,'next':{'id':2,'next':1}}]")) {
      assertThat(read(JSON, Node[].class, ring)).isInstanceOf(Node[].class);
    }
    assertThatThrownBy(() -> read(JSON, Node[].class, "[{'id':1,'next':2},{'id':2}]"))
        .isInstanceOf(BindingException.class)
        .hasMessageContainingAll("[1].next", "must not be null");
  }
}
