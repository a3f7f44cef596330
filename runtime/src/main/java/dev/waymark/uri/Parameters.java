package dev.waymark.uri;

import dev.waymark.text.TextFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of a URI, or the matrix parameters of one segment, in their order.
 * Immutable.
 *
 * <pre>{@code
 * Uri uri = Uri.parse("/cars?colour=red&utm_source=mail");
 * Parameters edited = uri.parameters().without("utm_source").with("page", "2");
 * uri.withParameters(edited); // /cars?colour=red&page=2
 * }</pre>
 *
 * <p>Methods take and return decoded names and values. A pair that you do not edit keeps its exact
 * encoding.
 *
 * <p>Reading a pair whose escapes are not valid in the charset throws a {@link UriSyntaxException}.
 * The other pairs can still be read and edited. Look-ups, filters and mappings see such a pair with
 * its bad escapes undecoded.
 */
@SuppressWarnings("exports")
public final class Parameters {
  private final List<String> pairs;
  private final boolean matrix;
  private final UriEncoding encoding;

  private Parameters(List<String> pairs, boolean matrix, UriEncoding encoding) {
    this.pairs = pairs.stream().filter(encoding::admits).toList();
    this.matrix = matrix;
    this.encoding = encoding;
  }

  /** Returns no parameters. */
  public static Parameters empty() {
    return parse("");
  }

  /** Returns these parameters, in order. */
  public static Parameters of(List<Parameter> parameters) {
    Parameters empty = empty();
    return empty.with(parameters.stream().map(empty::encode).toList());
  }

  /**
   * Parses an encoded query with no leading {@code ?}. Only {@code &} separates pairs, and empty
   * pairs are skipped.
   *
   * @throws UriSyntaxException for a character that no query may hold
   */
  public static Parameters parse(String query) {
    return parse(query, UriEncoding.DEFAULT);
  }

  /** As {@link #parse(String)}, with the encoding by which to read and to edit the pairs. */
  public static Parameters parse(String query, UriEncoding encoding) {
    return split(UriParser.checked(query, Chars.QUERY, UriComponent.QUERY), false, encoding);
  }

  static Parameters split(String text, boolean matrix, UriEncoding encoding) {
    return new Parameters(Chars.split(text, matrix ? ';' : '&'), matrix, encoding);
  }

  /** Returns the number of pairs. */
  public int size() {
    return pairs.size();
  }

  /** Whether there are no pairs. */
  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Whether a pair has this name, with a value or without. */
  public boolean contains(String name) {
    return named(name).findAny().isPresent();
  }

  /** Returns the first pair with this name, which tells {@code a} from {@code a=}. */
  public Optional<Parameter> find(String name) {
    return named(name).findFirst().map(pair -> decode(pair, encoding));
  }

  /** Returns the first value of a name. A pair without a value gives the empty string. */
  public Optional<String> first(String name) {
    return find(name).map(Parameters::text);
  }

  /**
   * Returns the first value of a name, read by a codec.
   *
   * @throws IllegalArgumentException if the codec refuses it
   */
  public <T> Optional<T> first(String name, TextFormat<T> format) {
    return first(name).map(format::parse);
  }

  /** Returns all values of a name, in order. A pair without a value gives the empty string. */
  public List<String> all(String name) {
    return named(name).map(pair -> text(decode(pair, encoding))).toList();
  }

  /**
   * Returns all values of a name, read by a codec.
   *
   * @throws IllegalArgumentException if the codec refuses one
   */
  public <T> List<T> all(String name, TextFormat<T> format) {
    return all(name).stream().map(format::parse).toList();
  }

  /** Returns all pairs, in order. */
  public List<Parameter> toList() {
    return pairs.stream().map(pair -> decode(pair, encoding)).toList();
  }

  /** Returns an unmodifiable map from each name, in order of appearance, to its {@link #all}. */
  public Map<String, List<String>> toMap() {
    Map<String, List<String>> map = new LinkedHashMap<>();
    for (Parameter parameter : toList()) {
      map.computeIfAbsent(parameter.name(), name -> new ArrayList<>()).add(text(parameter));
    }
    map.replaceAll((name, values) -> List.copyOf(values));
    return Collections.unmodifiableMap(map);
  }

  /**
   * Appends a pair.
   *
   * @throws IllegalArgumentException if it has neither a name nor a value, or cannot be encoded
   */
  public Parameters withAdded(Parameter parameter) {
    List<String> all = new ArrayList<>(pairs);
    all.add(encode(parameter));
    return with(all);
  }

  /** Appends a name and a value. */
  public Parameters withAdded(String name, String value) {
    return withAdded(Parameter.of(name, value));
  }

  /** Appends a name and a value that a codec writes. */
  public <T> Parameters withAdded(String name, T value, TextFormat<T> format) {
    return withAdded(name, format.format(value));
  }

  /** Replaces all pairs of a name with one, in the place of the first or else at the end. */
  public Parameters with(Parameter parameter) {
    UriEncoding tolerant = encoding.withTolerantDecoding();
    int place = 0;
    while (place < size() && !decode(pairs.get(place), tolerant).name().equals(parameter.name())) {
      place++;
    }
    List<String> all = new ArrayList<>(without(parameter.name()).pairs);
    all.add(place, encode(parameter));
    return with(all);
  }

  /** Makes this the only value of a name, as {@link #with(Parameter)} does. */
  public Parameters with(String name, String value) {
    return with(Parameter.of(name, value));
  }

  /** Makes a value that a codec writes the only one of a name. */
  public <T> Parameters with(String name, T value, TextFormat<T> format) {
    return with(name, format.format(value));
  }

  /** Removes all pairs of a name. */
  public Parameters without(String name) {
    return filterNames(other -> !other.equals(name));
  }

  /** Keeps the pairs that pass a test. */
  public Parameters filter(Predicate<? super Parameter> test) {
    UriEncoding tolerant = encoding.withTolerantDecoding();
    return with(pairs.stream().filter(pair -> test.test(decode(pair, tolerant))).toList());
  }

  /** Keeps the pairs whose name passes a test. */
  public Parameters filterNames(Predicate<? super String> test) {
    return filter(parameter -> test.test(parameter.name()));
  }

  /** Keeps the pairs whose value passes a test. No value is tested as the empty string. */
  public Parameters filterValues(Predicate<? super String> test) {
    return filter(parameter -> test.test(text(parameter)));
  }

  /** Changes each pair. A name or a value that comes back the same keeps its bytes. */
  public Parameters map(UnaryOperator<Parameter> change) {
    UriEncoding tolerant = encoding.withTolerantDecoding();
    List<String> all = new ArrayList<>();
    for (String pair : pairs) {
      Parameter before = decode(pair, tolerant);
      Parameter after = change.apply(before);
      int end = Chars.find(pair, 0, "=");
      String name =
          after.name().equals(before.name()) ? pair.substring(0, end) : escape(after.name());
      all.add(name + (after.value().equals(before.value()) ? pair.substring(end) : tail(after)));
    }
    return with(all);
  }

  /** Changes each name. */
  public Parameters mapNames(UnaryOperator<String> change) {
    return map(parameter -> new Parameter(change.apply(parameter.name()), parameter.value()));
  }

  /** Changes each value. A pair without one stays as it is. */
  public Parameters mapValues(UnaryOperator<String> change) {
    return map(parameter -> new Parameter(parameter.name(), parameter.value().map(change)));
  }

  private Parameters with(List<String> newPairs) {
    return new Parameters(newPairs, matrix, encoding);
  }

  private Stream<String> named(String name) {
    return filterNames(name::equals).pairs.stream();
  }

  private static String text(Parameter parameter) {
    return parameter.value().orElse("");
  }

  private Parameter decode(String pair, UriEncoding by) {
    UriComponent component = matrix ? UriComponent.PATH : UriComponent.QUERY;
    int end = Chars.find(pair, 0, "=");
    String name = by.decode(component, pair, 0, end, !matrix);
    return end == pair.length()
        ? Parameter.of(name)
        : Parameter.of(name, by.decode(component, pair, end + 1, pair.length(), !matrix));
  }

  private String encode(Parameter parameter) {
    if (parameter.name().isEmpty() && parameter.value().isEmpty()) {
      throw new IllegalArgumentException("a parameter needs a name or a value");
    }
    return escape(parameter.name()) + tail(parameter);
  }

  private String tail(Parameter parameter) {
    return parameter.value().isEmpty() ? "" : "=" + escape(text(parameter));
  }

  private String escape(String text) {
    return encoding.encode(matrix ? UriComponent.PATH : UriComponent.QUERY, text);
  }

  /** Writes the pairs for a segment or a query, escaping what means something else there. */
  String join(boolean forMatrix) {
    StringJoiner out = new StringJoiner(forMatrix ? ";" : "&");
    for (String pair : pairs) {
      if (forMatrix == matrix) {
        out.add(pair);
      } else if (forMatrix) {
        String spaced = encoding.plusIsSpace() ? pair.replace("+", "%20") : pair;
        out.add(spaced.replace(";", "%3B").replace("/", "%2F").replace("?", "%3F"));
      } else {
        out.add(pair.replace("&", "%26").replace("+", "%2B"));
      }
    }
    return out.toString();
  }

  /** One string for each pair, the same for all spellings of the same bytes. */
  private List<String> keys() {
    UriEncoding bytewise = encoding.bytewise();
    List<String> keys = new ArrayList<>();
    for (String pair : pairs) {
      Parameter bytes = decode(pair, bytewise);
      keys.add(bytes.name() + (bytes.value().isEmpty() ? "" : (char) 256 + text(bytes)));
    }
    return keys;
  }

  /** Whether both have the same pairs, each as many times, in any order. */
  public boolean equalsIgnoringOrder(Parameters other) {
    return keys().stream().sorted().toList().equals(other.keys().stream().sorted().toList());
  }

  /** Whether both have the same pairs in the same order, however their bytes are escaped. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && keys().equals(that.keys());
  }

  @Override
  public int hashCode() {
    return keys().hashCode();
  }

  /** Returns the encoded pairs, joined by {@code &} or, if they came from a segment, {@code ;}. */
  @Override
  public String toString() {
    return join(matrix);
  }
}
