package dev.waymark.query;

import dev.waymark.uri.Uri;

/**
 * Reads and writes one query state. For every state {@code s}, {@code parse(format(s))} equals
 * {@code s}. Binders are immutable and safe to share between threads.
 *
 * @param <T> the state
 */
public interface QueryBinder<T> {
  /**
   * Reads an encoded query or form body. A leading {@code ?} and unknown keys are ignored.
   *
   * @throws BindingException listing every bad or missing value
   */
  T parse(String query);

  /**
   * As {@link #parse}, but a bad value takes its default and a bad list element is dropped. If the
   * state's constructor refuses the values together, they all take their defaults.
   *
   * @throws BindingException if a key with no default is bad or missing
   */
  T parseOrDefaults(String query);

  /**
   * Writes the encoded query, with no {@code ?}. Defaults and empty values are left out.
   *
   * @throws IllegalArgumentException naming the key, for a value that could not be read back
   */
  String format(T state);

  /**
   * Replaces this state's keys in a URI. Its pairs go where the first old one stood, or else last.
   * Every other part of the URI keeps its bytes.
   */
  Uri merge(Uri uri, T state);
}
