package dev.waymark.query;

import dev.waymark.uri.Uri;

/**
 * Parses and formats the query string of one {@code @QueryState} type. The generated {@code
 * <Type>Binder} has the same methods as static ones. Its {@code binder()} returns this interface,
 * for generic code.
 *
 * <pre>{@code
 * @QueryState
 * record Search(String q, @Default("1") int page) {}
 * }</pre>
 *
 * <pre>{@code
 * QueryBinder<Search> binder = SearchBinder.binder();
 * Search search = binder.parse("q=tea&page=2");
 * binder.format(new Search("green tea", 1)); // q=green%20tea
 * }</pre>
 *
 * <p>For every state {@code s}, {@code parse(format(s))} equals {@code s}. A binder is immutable
 * and thread-safe.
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
   * Returns the URI with this state's query parameters replaced. The new parameters go where the
   * first old one stood, or else at the end. The rest of the URI stays exactly as it is.
   */
  Uri merge(Uri uri, T state);
}
