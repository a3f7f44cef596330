package dev.waymark.text;

import static dev.waymark.text.Matchers.anyCharacter;
import static dev.waymark.text.Matchers.anyOf;
import static dev.waymark.text.Matchers.character;
import static dev.waymark.text.Matchers.characters;
import static dev.waymark.text.Matchers.decimal;
import static dev.waymark.text.Matchers.end;
import static dev.waymark.text.Matchers.identifier;
import static dev.waymark.text.Matchers.integer;
import static dev.waymark.text.Matchers.lookAhead;
import static dev.waymark.text.Matchers.lookBehind;
import static dev.waymark.text.Matchers.noneOf;
import static dev.waymark.text.Matchers.not;
import static dev.waymark.text.Matchers.quoted;
import static dev.waymark.text.Matchers.recursive;
import static dev.waymark.text.Matchers.start;
import static dev.waymark.text.Matchers.string;
import static dev.waymark.text.Matchers.stringIgnoreCase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MatchersTest {
  private static final TextMatcher<Integer> DEPTH =
      recursive(
          self ->
              character('(')
                  .then(self)
                  .followedBy(character(')'))
                  .map(depth -> depth + 1)
                  .orElse(0));
  private static final TextMatcher<String> NAME =
      not(string("null").then(end()), "a name but null").then(identifier());
  private static final TextMatcher<String> AFTER_DIGIT =
      noneOf("%")
          .zeroOrMore()
          .then(lookBehind(character(Character::isDigit, "a digit"), 1, "a digit before it"))
          .then(character('%'));

  static Stream<Arguments> matches() {
    return Stream.of(
        arguments(anyCharacter(), "😀", "😀"),
        arguments(characters(Character::isLetter, "letters"), "añb", "añb"),
        arguments(anyOf("+-").repeated(1, 2), "+-", List.of("+", "-")),
        arguments(stringIgnoreCase("desc"), "DESC", "desc"),
        arguments(string("a").then(string("b")).or(string("a").then(string("c"))), "ac", "c"),
        arguments(string("a").optional(), "", Optional.empty()),
        arguments(string("a").optional().zeroOrMore().text(), "aa", "aa"),
        arguments(
            integer().separatedBy(character(',')),
            "1,-9223372036854775808",
            List.of(1L, Long.MIN_VALUE)),
        arguments(
            decimal().followedBy(string("..")).then(decimal(), List::of),
            "10..20.50",
            List.of(BigDecimal.TEN, new BigDecimal("20.50"))),
        arguments(quoted('"'), "\"a\\\"b\\\\\"", "a\"b\\"),
        arguments(
            start().then(lookAhead(string("a"))).then(identifier()).followedBy(end()),
            "a_1",
            "a_1"),
        arguments(NAME, "nullable", "nullable"),
        arguments(AFTER_DIGIT, "a5%", "%"),
        arguments(DEPTH, "(".repeat(64) + ")".repeat(64), 64));
  }

  @ParameterizedTest
  @MethodSource("matches")
  void readsTheValue(TextMatcher<?> matcher, String text, Object value) {
    assertThat(matcher.parse(text)).isEqualTo(value);
    assertThat(matcher.matches(text)).isTrue();
  }

  static Stream<Arguments> mismatches() {
    return Stream.of(
        arguments(string("asc").or(string("desc")), "up", 0, "\"asc\" or \"desc\""),
        arguments(integer().separatedBy(character(',')), "1,2,", 4, "a whole number"),
        arguments(integer(), "9223372036854775808", 0, "a whole number"),
        arguments(integer().filter(n -> n < 5, "a number below 5"), "7", 0, "a number below 5"),
        arguments(anyOf("ab").repeated(1, 2), "aba", 2, "the end"),
        arguments(anyOf("ab").oneOrMore(), "", 0, "one of \"ab\""),
        arguments(identifier(), "1a", 0, "a name"),
        arguments(quoted('\''), "'a", 2, "text or \"\\\\\" or \"'\""),
        arguments(string("a").then(start()), "a", 1, "the start"),
        arguments(NAME, "null", 0, "a name but null"),
        arguments(AFTER_DIGIT, "5a%", 2, "anything but \"%\" or a digit before it"),
        arguments(DEPTH, "(".repeat(100_000), 65, "at most 64 levels of nesting"));
  }

  @ParameterizedTest
  @MethodSource("mismatches")
  void tellsWhereAndWhatWasExpected(
      TextMatcher<?> matcher, String text, int index, String expected) {
    MismatchException e = catchThrowableOfType(MismatchException.class, () -> matcher.parse(text));
    assertThat(e.index()).isEqualTo(index);
    assertThat(e.expected()).isEqualTo(expected);
    assertThat(matcher.matches(text)).isFalse();
  }

  @Test
  void keepsOnlyTheCapturesOfTheAlternativeThatFitted() {
    TextMatcher<String> pair =
        identifier().capture("key").then(character('=')).then(identifier().capture("value"));
    TextMatch<List<String>> match =
        pair.or(identifier().capture("flag")).separatedBy(character(';')).match("a=b;c;d=e");
    assertThat(match.captures("key")).containsExactly("a", "d");
    assertThat(match.capture("flag")).contains("c");
    assertThat(match.capture("other")).isEmpty();
  }

  @Test
  void repetitionNeedsNoStack() {
    assertThat(anyOf("ab").separatedBy(character(',')).parse("a,".repeat(500_000) + "b"))
        .hasSize(500_001);
  }
}
