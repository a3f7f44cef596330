package dev.waymark.codec;

import dev.waymark.internal.Unexpected;
import java.time.DateTimeException;
import java.util.function.Function;

/** A codec over {@code java.time}, whose exceptions it turns into plain refusals. */
final class TimeCodec<T> implements Codec<T> {
  private final String expected;
  private final Function<String, T> reader;
  private final Function<T, String> writer;

  TimeCodec(String expected, Function<String, T> reader, Function<T, String> writer) {
    this.expected = expected;
    this.reader = reader;
    this.writer = writer;
  }

  @Override
  public String expected() {
    return expected;
  }

  /** Returns a codec for a form that cannot hold every value, and so checks each that it writes. */
  static <T> Codec<T> lossy(
      String expected, Function<String, T> reader, Function<T, String> writer) {
    return new TimeCodec<>(
        expected,
        reader,
        value -> {
          String text = writer.apply(value);
          if (!reader.apply(text).equals(value)) {
            throw new IllegalArgumentException(
                value + " would be read back as " + reader.apply(text) + "; truncate it first");
          }
          return text;
        });
  }

  @Override
  public T parse(String text) {
    try {
      return reader.apply(text);
    } catch (DateTimeException | ArithmeticException | Unexpected e) {
      throw new Unexpected(expected);
    }
  }

  @Override
  public String format(T value) {
    try {
      return writer.apply(value);
    } catch (DateTimeException | ArithmeticException e) {
      throw new Unexpected(expected);
    }
  }
}
