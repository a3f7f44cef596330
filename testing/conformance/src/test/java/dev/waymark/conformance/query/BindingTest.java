package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.conformance.query.States.Paging;
import dev.waymark.conformance.query.States.Price;
import dev.waymark.conformance.query.States.Search;
import dev.waymark.query.BindingException;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingTest {
  private static final Search TEA =
      new Search(
          "tea",
          new Price(BigDecimal.ZERO, Optional.empty()),
          new Paging(1, 20),
          Map.of(),
          List.of());

  @Test
  void listsEveryProblemAtOnce() {
    assertThatThrownBy(() -> States_SearchBinder.parse("page=0&tag=long&price.min=5&price.max=1"))
        .isInstanceOf(BindingException.class)
        .hasMessage(
            "page: expected a whole number from 1 to 2147483647, got \"0\"; "
                + "tag: expected text of 0 to 3 characters, got \"long\"; "
                + "q: expected text of 1 to 5 characters, but it is missing; "
                + "price: max is below min");
  }

  @Test
  void aValueStaysOnOneLineOfTheMessage() {
    assertThatThrownBy(() -> States_PlainBinder.parse("page=%0D%0Ax" + "y".repeat(5000)))
        .message()
        .doesNotContain("\n")
        .contains("\\u000d\\u000ax")
        .hasSizeLessThan(300);
  }

  @Test
  void boundsTheNumberOfProblems() {
    BindingException e =
        catchThrowableOfType(
            BindingException.class, () -> States_PlainBinder.parse("size=x&".repeat(500)));
    assertThat(e.problems()).hasSize(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "page=x",
        "page=2&page=3",
        "price.min=5&price.max=1",
        "tag=long",
        "attr.a=x",
        "tag=a&tag=b&tag=c",
        "size=%E9"
      })
  void lenientlyABadValueTakesItsDefault(String bad) {
    assertThat(States_SearchBinder.parseOrDefaults("q=tea&" + bad)).isEqualTo(TEA);
  }

  @Test
  void lenientlyTheGoodValuesStayAndARequiredOneIsStillRequired() {
    assertThat(States_SearchBinder.parseOrDefaults("q=tea&tag=long&tag=ok&page=x&size=5"))
        .isEqualTo(
            States_SearchBinder.builder(TEA).tag(List.of("ok")).paging(new Paging(1, 5)).build());
    assertThatThrownBy(() -> States_SearchBinder.parseOrDefaults("q=toolong&page=x"))
        .hasMessageStartingWith("q: ")
        .hasMessageNotContaining("page");
  }

  @Test
  void aBuilderStartsFromTheDefaults() {
    assertThat(States_SearchBinder.builder().q("tea").build()).isEqualTo(TEA);
    assertThatThrownBy(() -> States_SearchBinder.builder().build())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("q has no default");
  }

  @Test
  void refusesToWriteWhatItWouldNotRead() {
    Map<String, UnaryOperator<States_SearchBinder.Builder>> changes =
        Map.of(
            "q", b -> b.q(""),
            "size", b -> b.paging(new Paging(1, 101)),
            "price.min", b -> b.price(new Price(BigDecimal.ONE.negate(), Optional.empty())),
            "tag", b -> b.tag(List.of("a", "b", "c")));
    changes.forEach(
        (key, change) ->
            assertThatThrownBy(
                    () ->
                        States_SearchBinder.format(
                            change.apply(States_SearchBinder.builder(TEA)).build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("cannot write " + key + ":"));
    assertThatThrownBy(
            () ->
                States_PlainBinder.format(
                    States_PlainBinder.builder().ratio(OptionalDouble.of(Double.NaN)).build()))
        .hasMessageContaining("ratio");
    assertThatThrownBy(
            () ->
                States_TimesBinder.format(
                    States_TimesBinder.builder().seconds(Instant.ofEpochMilli(1500)).build()))
        .hasMessageContainingAll("seconds", "truncate");
  }

  @Test
  void mergingReplacesAliasesAndMapEntriesToo() {
    assertThat(States_SearchBinder.merge(Uri.parse("?p=4&attr.x=1&attribute=2&cost.max=3"), TEA))
        .hasToString("?q=tea&size=20&attribute=2");
  }

  @Test
  void bindsAClassWithAConstructorAndGetters() {
    States.Classic state = States_ClassicBinder.parse("n=x&active=no");
    assertThat(state.getName()).isEqualTo("x");
    assertThat(States_ClassicBinder.format(state)).isEqualTo("n=x&active=false");
  }

  @Test
  void awkwardNamesAndKeysWork() {
    States.Awkward state =
        States_AwkwardBinder.builder().build(9).updateOf(n -> n + 1).updateOf(0).odd("x").build();
    assertThat(States_AwkwardBinder.format(state))
        .isEqualTo("of=2&build=9&class=0&a%22b%24L%2A/%5Cu=x");
    assertThat(States_AwkwardBinder.parse(States_AwkwardBinder.format(state))).isEqualTo(state);
    assertThat(States_AwkwardBinder.parse("").odd()).isEqualTo("$S\n");
  }
}
