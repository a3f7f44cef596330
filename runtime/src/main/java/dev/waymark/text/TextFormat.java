package dev.waymark.text;

/**
 * A value to and from plain text, which is never escaped. Every {@code Codec} is one, so the
 * packages beneath {@code codec} can take codecs too.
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
