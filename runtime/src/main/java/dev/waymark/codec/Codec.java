package dev.waymark.codec;

import dev.waymark.text.TextFormat;
import java.util.function.Function;

/**
 * Converts a value to and from the text of a path variable, query parameter, form field, header or
 * cookie. To use one for a handler's parameter, name its class in {@code @WithCodec}.
 *
 * <pre>{@code
 * Codec<Integer> hex =
 *     Codec.of("a hex number", text -> Integer.parseInt(text, 16), n -> Integer.toString(n, 16));
 *
 * hex.parse("ff"); // 255
 * }</pre>
 *
 * <p>A codec gets and returns plain text, and Waymark does the percent-encoding. To refuse text,
 * throw an {@code IllegalArgumentException}. A codec must be thread-safe, and {@code
 * parse(format(value))} must equal {@code value}.
 *
 * @param <T> the type of the value
 */
public interface Codec<T> extends TextFormat<T> {
  /**
   * Returns a description of valid text, such as "a whole number". Error messages put it after the
   * word "expected".
   */
  default String expected() {
    return "a valid value";
  }

  /**
   * Whether this text counts as a missing value, as a blank form field does. By default, that is
   * true for blank text. Such text is never parsed. A link builder throws for a value that is
   * formatted as such text.
   */
  default boolean isAbsent(String text) {
    return text.isBlank();
  }

  /**
   * Returns a codec for a type that wraps this one's. {@code wrap} refuses a value by throwing
   * {@link IllegalArgumentException}.
   */
  default <R> Codec<R> map(
      Function<? super T, ? extends R> wrap, Function<? super R, ? extends T> unwrap) {
    return new MappedCodec<>(this, expected(), wrap, unwrap);
  }

  /**
   * Makes a codec of two functions.
   *
   * @param expected see {@link #expected()}
   */
  static <T> Codec<T> of(
      String expected, Function<String, ? extends T> parse, Function<? super T, String> format) {
    return new Codec<>() {
      @Override
      public T parse(String text) {
        return parse.apply(text);
      }

      @Override
      public String format(T value) {
        return format.apply(value);
      }

      @Override
      public String expected() {
        return expected;
      }
    };
  }
}
