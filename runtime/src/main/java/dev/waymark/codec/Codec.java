package dev.waymark.codec;

import dev.waymark.text.TextFormat;
import java.util.function.Function;

/**
 * A value to and from plain text, for paths, queries, headers and cookies alike. A codec is shared
 * between threads, and {@code parse(format(value))} must equal {@code value}.
 *
 * @param <T> the type of the value
 */
public interface Codec<T> extends TextFormat<T> {
  /** Describes valid text to a client, completing "expected ...", as in "a whole number". */
  default String expected() {
    return "a valid value";
  }

  /**
   * Whether this text counts as no value at all, as a blank form field does. Such text is never
   * parsed, and a link refuses a value that is written so. By default, blank text is absent.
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
