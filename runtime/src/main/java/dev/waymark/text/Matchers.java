package dev.waymark.text;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * Parser combinators, for a parameter that has a small grammar. Start with a matcher from this
 * class, and combine it with the methods of {@link TextMatcher}.
 *
 * <pre>{@code
 * import static dev.waymark.text.Matchers.*;
 *
 * record Order(String field, boolean descending) {}
 *
 * TextMatcher<Boolean> descending = string(":desc").as(true).orElse(false);
 * TextMatcher<List<Order>> orders =
 *     identifier().then(descending, Order::new).separatedBy(character(','));
 * orders.parse("price:desc,name");
 * }</pre>
 *
 * <p>No matcher skips white space unless you call {@link TextMatcher#token}.
 */
public final class Matchers {
  private static final int MAX_NESTING = 64;
  private static final int MAX_DIGITS = 1000;

  private static final TextMatcher<String> END =
      new TextMatcher<>(in -> in.position == in.text.length() ? "" : in.fail("the end"));

  private static final TextMatcher<String> WHITESPACE =
      characters(c -> Character.isWhitespace(c) || Character.isSpaceChar(c), "white space");

  private Matchers() {}

  /** Reads one given character. */
  public static TextMatcher<String> character(char c) {
    return string(String.valueOf(c));
  }

  /** Reads one code point of a class; {@code expected} names the class, as in "a digit". */
  public static TextMatcher<String> character(IntPredicate test, String expected) {
    return span(test, expected, 1);
  }

  /** Reads one or more code points of a class. */
  public static TextMatcher<String> characters(IntPredicate test, String expected) {
    return span(test, expected, Integer.MAX_VALUE);
  }

  private static TextMatcher<String> span(IntPredicate test, String expected, int max) {
    return new TextMatcher<>(
        in -> {
          int start = in.position;
          for (int n = 0; n < max && in.position < in.text.length(); n++) {
            int c = in.text.codePointAt(in.position);
            if (!test.test(c)) {
              break;
            }
            in.position += Character.charCount(c);
          }
          return in.position > start ? in.text.substring(start, in.position) : in.fail(expected);
        });
  }

  /** Reads any one code point. */
  public static TextMatcher<String> anyCharacter() {
    return character(c -> true, "a character");
  }

  /** Reads one of the given characters. */
  public static TextMatcher<String> anyOf(String characters) {
    return character(c -> characters.indexOf(c) >= 0, "one of " + Quoting.json(characters));
  }

  /** Reads one code point that is not among the given characters. */
  public static TextMatcher<String> noneOf(String characters) {
    return character(c -> characters.indexOf(c) < 0, "anything but " + Quoting.json(characters));
  }

  /** Reads one of the digits 0 to 9. */
  public static TextMatcher<String> digit() {
    return character(Ascii::isDigit, "a digit");
  }

  /** Reads one of the digits 0 to 9, or a letter from A to F in either case. */
  public static TextMatcher<String> hexDigit() {
    return character(c -> c < 128 && Character.digit(c, 16) >= 0, "a hexadecimal digit");
  }

  /** Reads one letter of any script. */
  public static TextMatcher<String> letter() {
    return character(Character::isLetter, "a letter");
  }

  /**
   * Reads one or more characters of white space, no-break spaces included. Where white space is
   * optional, use {@link TextMatcher#token}.
   */
  public static TextMatcher<String> whitespace() {
    return WHITESPACE;
  }

  /** Reads exactly this text. */
  public static TextMatcher<String> string(String text) {
    return literal(text, false);
  }

  /** Reads this text in any case, and gives it as it is written here. */
  public static TextMatcher<String> stringIgnoreCase(String text) {
    return literal(text, true);
  }

  private static TextMatcher<String> literal(String text, boolean ignoreCase) {
    String expected = Quoting.json(text);
    return new TextMatcher<>(
        in -> {
          if (!in.text.regionMatches(ignoreCase, in.position, text, 0, text.length())) {
            return in.fail(expected);
          }
          in.position += text.length();
          return text;
        });
  }

  /**
   * Reads this text as a whole word: {@code keyword("or")} fits neither in {@code order} nor in
   * {@code color}. A word is made of what an {@link #identifier} is.
   */
  public static TextMatcher<String> keyword(String word) {
    return whole(string(word));
  }

  /** Reads a {@link #keyword} in any case, and gives it as it is written here. */
  public static TextMatcher<String> keywordIgnoreCase(String word) {
    return whole(stringIgnoreCase(word));
  }

  private static TextMatcher<String> whole(TextMatcher<String> literal) {
    return new TextMatcher<>(
        in -> {
          int start = in.position;
          String word = literal.run(in);
          if (word == null
              || !(isInsideWord(in.text, start) || isInsideWord(in.text, in.position))) {
            return word;
          }
          in.position = start;
          return in.fail(Quoting.json(word));
        });
  }

  private static boolean isInsideWord(String text, int index) {
    return index > 0
        && index < text.length()
        && isWordPart(text.codePointBefore(index))
        && isWordPart(text.codePointAt(index));
  }

  private static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Fits everywhere, consumes nothing, and gives the index in the input, counted from 0. */
  public static TextMatcher<Integer> position() {
    return new TextMatcher<>(in -> in.position);
  }

  /** Fits everywhere, consumes nothing, and gives this value. */
  public static <T> TextMatcher<T> succeed(T value) {
    return position().as(requireNonNull(value, "value"));
  }

  /** Fits nowhere, and reports that {@code expected} should have come here. */
  public static <T> TextMatcher<T> failExpecting(String expected) {
    return new TextMatcher<>(in -> in.fail(expected));
  }

  /** Fits only at the start of the input. */
  public static TextMatcher<String> start() {
    return new TextMatcher<>(in -> in.position == 0 ? "" : in.fail("the start"));
  }

  /** Fits only at the end of the input. */
  public static TextMatcher<String> end() {
    return END;
  }

  /** Fits where {@code matcher} does, and consumes nothing. */
  public static <T> TextMatcher<T> lookAhead(TextMatcher<T> matcher) {
    return new TextMatcher<>(
        in -> {
          int start = in.position;
          T value = matcher.run(in);
          in.position = start;
          return value;
        });
  }

  /** Fits where {@code matcher} does not, and consumes nothing. */
  public static TextMatcher<String> not(TextMatcher<?> matcher, String expected) {
    return new TextMatcher<String>(in -> matcher.run(in) == null ? "" : null).describedAs(expected);
  }

  /**
   * Fits where {@code matcher} reads exactly the {@code length} chars before this position, and
   * consumes nothing. The fixed length keeps matching linear.
   */
  public static <T> TextMatcher<T> lookBehind(TextMatcher<T> matcher, int length, String expected) {
    if (length < 0) {
      throw new IllegalArgumentException("length is negative: " + length);
    }
    return new TextMatcher<T>(
            in -> {
              int end = in.position;
              if (end < length) {
                return null;
              }
              in.position = end - length;
              T value = matcher.run(in);
              return in.position == end ? value : null;
            })
        .describedAs(expected);
  }

  /**
   * Makes a matcher that contains itself. Input that nests deeper than 64 levels is a mismatch.
   *
   * @param definition is given the matcher that it defines
   */
  public static <T> TextMatcher<T> recursive(UnaryOperator<TextMatcher<T>> definition) {
    List<TextMatcher<T>> defined = new ArrayList<>(1);
    TextMatcher<T> self =
        new TextMatcher<>(
            in -> {
              if (in.depth > MAX_NESTING) {
                throw new MismatchException(
                    in.position, "at most " + MAX_NESTING + " levels of nesting");
              }
              in.depth++;
              T value = defined.get(0).run(in);
              in.depth--;
              return value;
            });
    defined.add(definition.apply(self));
    return self;
  }

  /** Reads a letter or underscore, then any letters, digits and underscores. */
  public static TextMatcher<String> identifier() {
    return lookAhead(character(c -> Character.isLetter(c) || c == '_', "a name"))
        .then(characters(Matchers::isWordPart, "a name"));
  }

  /** Reads an {@link #identifier} that is none of the reserved words. Their case counts. */
  public static TextMatcher<String> identifierExcept(String... reserved) {
    List<String> words = List.of(reserved);
    return identifier().filter(name -> !words.contains(name), "a name");
  }

  /** Reads a whole number that fits a {@code long}, with an optional minus sign. */
  public static TextMatcher<Long> integer() {
    return signedDigits()
        .filter(
            text -> text.length() <= 20 && new BigInteger(text).bitLength() < Long.SIZE,
            "a whole number")
        .map(Long::valueOf);
  }

  /**
   * Reads a number such as {@code -12.50}. A dot with no digit after it is left unread, and so is
   * an exponent; see {@link #number}.
   */
  public static TextMatcher<BigDecimal> decimal() {
    return decimalWith(position());
  }

  /**
   * Reads a {@link #decimal} with an optional exponent, such as {@code 6.02e23} or {@code 1E-3}. An
   * {@code e} with no digit after it is left unread, as in {@code 2em}. An exponent of over three
   * digits is a mismatch, since arithmetic on such a number could fill the heap.
   */
  public static TextMatcher<BigDecimal> number() {
    TextMatcher<String> exponent = anyOf("eE").then(anyOf("+-").optional()).then(digits());
    return decimalWith(exponent.orElse("").filter(digits -> digits.length() <= 3, "an exponent"));
  }

  private static TextMatcher<BigDecimal> decimalWith(TextMatcher<?> suffix) {
    return signedDigits()
        .then(character('.').then(digits()).optional())
        .then(suffix)
        .text()
        .filter(text -> text.length() <= MAX_DIGITS, "a number")
        .map(BigDecimal::new);
  }

  /** Reads text between two quotes. Inside, a backslash makes the next character literal. */
  public static TextMatcher<String> quoted(char quote) {
    return character(quote)
        .then(
            characters(c -> c != quote && c != '\\', "text")
                .or(character('\\').then(anyCharacter()))
                .zeroOrMore())
        .followedBy(character(quote))
        .map(parts -> String.join("", parts));
  }

  private static TextMatcher<String> signedDigits() {
    return character('-').optional().then(digits()).text();
  }

  private static TextMatcher<String> digits() {
    return characters(Ascii::isDigit, "a digit");
  }
}
