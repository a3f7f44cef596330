package dev.waymark.text;

/**
 * Converts a value to and from plain text, with no percent-encoding. Every {@code Codec} is a
 * {@code TextFormat}, so pass a codec wherever a method asks for one.
 *
 * @param <T> the type of the value
 */
public interface TextFormat<T> {
  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException if the text is no such value; a client may see the message
   */
  T parse(String text);

  /**
   * Writes text that {@link #parse} reads back as an equal value.
   *
   * @throws IllegalArgumentException if there is no such text
   */
  String format(T value);
}
