package dev.waymark.text;

import static dev.waymark.text.Matchers.character;
import static dev.waymark.text.Matchers.decimal;
import static dev.waymark.text.Matchers.digit;
import static dev.waymark.text.Matchers.failExpecting;
import static dev.waymark.text.Matchers.hexDigit;
import static dev.waymark.text.Matchers.identifier;
import static dev.waymark.text.Matchers.identifierExcept;
import static dev.waymark.text.Matchers.integer;
import static dev.waymark.text.Matchers.keyword;
import static dev.waymark.text.Matchers.keywordIgnoreCase;
import static dev.waymark.text.Matchers.letter;
import static dev.waymark.text.Matchers.number;
import static dev.waymark.text.Matchers.position;
import static dev.waymark.text.Matchers.string;
import static dev.waymark.text.Matchers.succeed;
import static dev.waymark.text.Matchers.whitespace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TokensTest {
  private static final TextMatcher<List<Long>> NUMBERS =
      integer().token().separatedBy(character(','));

  static Stream<Arguments> prefixes() {
    return Stream.of(
        arguments(NUMBERS, " 1, 2\t,\u00a03 ;", List.of(1L, 2L, 3L), ";"),
        arguments(integer().separatedBy(character(',').token()), "1 , 2, ", List.of(1L, 2L), ", "),
        arguments(whitespace(), " \n\u3000a", " \n\u3000", "a"),
        arguments(keyword("or"), "or(", "or", "("),
        arguments(keyword("or").or(identifier()), "order", "order", ""),
        arguments(keyword("c++"), "c++11", "c++", "11"),
        arguments(keywordIgnoreCase("or"), "OR b", "or", " b"),
        arguments(identifierExcept("or"), "order or", "order", " or"),
        arguments(identifierExcept("or"), "OR", "OR", ""),
        arguments(digit(), "12", "1", "2"),
        arguments(hexDigit().oneOrMore().text(), "09aFg", "09aF", "g"),
        arguments(letter().oneOrMore().text(), "é𝒜1", "é𝒜", "1"),
        arguments(string("ab").token().then(position()), "ab  c", 4, "c"),
        arguments(integer().or(succeed(7L)), "x", 7L, "x"),
        arguments(Matchers.<Long>failExpecting("nothing").or(integer()), "1", 1L, ""),
        arguments(number(), "-6.02e+23,", new BigDecimal("-6.02e23"), ","),
        arguments(number(), "1E-999", new BigDecimal("1e-999"), ""),
        arguments(number(), "2em", new BigDecimal("2"), "em"),
        arguments(number(), "2.5e-", new BigDecimal("2.5"), "e-"),
        arguments(decimal(), "1e3", BigDecimal.ONE, "e3"));
  }

  @ParameterizedTest
  @MethodSource("prefixes")
  void readsAPrefixAndLeavesTheRest(
      TextMatcher<?> matcher, String text, Object value, String rest) {
    TextMatch<?> match = matcher.matchPrefix(text);
    assertThat(match.value()).isEqualTo(value);
    assertThat(text.substring(match.end())).isEqualTo(rest);
    assertThat(matcher.matches(text)).isEqualTo(rest.isEmpty());
  }

  static Stream<Arguments> mismatches() {
    return Stream.of(
        arguments(NUMBERS, "1,  x", "a whole number at index 4"),
        arguments(NUMBERS, "1  2", "\",\" or the end at index 3"),
        arguments(whitespace(), "", "white space at index 0"),
        arguments(keyword("or"), "order", "\"or\" at index 0"),
        arguments(keyword("or"), "or_", "\"or\" at index 0"),
        arguments(keyword("or"), "or𝒜", "\"or\" at index 0"),
        arguments(keyword("or"), "OR", "\"or\" at index 0"),
        arguments(string("col").then(keyword("or")), "color", "\"or\" at index 3"),
        arguments(identifierExcept("and", "or"), "or", "a name at index 0"),
        arguments(digit(), "٣", "a digit at index 0"),
        arguments(hexDigit(), "Ａ", "a hexadecimal digit at index 0"),
        arguments(letter(), "_", "a letter at index 0"),
        arguments(digit().then(failExpecting("a unit")), "1", "a unit at index 1"),
        arguments(number(), "1e999999999999", "a number at index 0"),
        arguments(number(), "1e-1000", "a number at index 0"));
  }

  @ParameterizedTest
  @MethodSource("mismatches")
  void saysWhatItExpected(TextMatcher<?> matcher, String text, String expected) {
    assertThatThrownBy(() -> matcher.parse(text))
        .isInstanceOf(MismatchException.class)
        .hasMessage("expected " + expected);
  }

  @Test
  void aPrefixKeepsItsCapturesAndCanFail() {
    TextMatcher<Long> captured = integer().capture("n").token();
    assertThat(captured.matchPrefix(" 12 px").capture("n")).contains("12");
    assertThatThrownBy(() -> captured.matchPrefix(" px")).hasMessageEndingWith("at index 1");
  }
}
