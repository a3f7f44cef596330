package dev.waymark.uri;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Masks passwords and tokens in a URI, so that it can be logged. Immutable.
 *
 * <pre>{@code
 * Redaction safe = Redaction.replacingWith("***").password().parameters("token");
 * safe.apply(Uri.parse("https://al:pw@a.test/?token=1&page=2"));
 * // https://al:***@a.test/?token=***&page=2
 * }</pre>
 *
 * <p>Start with {@link #replacingWith} or {@link #removing}, and then name what is secret.
 * Parameters are found in the query, in every path segment, and in a fragment that has an {@code
 * =}.
 */
public final class Redaction {
  private static final int USER = 1;
  private static final int PASSWORD = 1 << 1;
  private static final int ALL_PARAMETERS = 1 << 2;
  private static final UriEncoding ENCODING = UriEncoding.DEFAULT.keeping("*");

  private final @Nullable String replacement;
  private final int parts;
  private final Set<String> names;

  private Redaction(@Nullable String replacement, int parts, Set<String> names) {
    this.replacement = replacement;
    this.parts = parts;
    this.names = names;
  }

  /** Starts a redaction that puts this text, escaped, in the place of each secret. */
  public static Redaction replacingWith(String replacement) {
    return new Redaction(requireNonNull(replacement, "replacement"), 0, Set.of());
  }

  /** Starts a redaction that leaves each secret out, and a parameter's name with it. */
  public static Redaction removing() {
    return new Redaction(null, 0, Set.of());
  }

  /** Redacts the user too. Removing the user removes the password with it. */
  public Redaction user() {
    return new Redaction(replacement, parts | USER, names);
  }

  /** Redacts the password too. */
  public Redaction password() {
    return new Redaction(replacement, parts | PASSWORD, names);
  }

  /** Redacts the parameters of these names too, whatever their case or their escapes. */
  public Redaction parameters(String... names) {
    Set<String> all = new HashSet<>(this.names);
    for (String name : names) {
      all.add(name.toLowerCase(Locale.ROOT));
    }
    return new Redaction(replacement, parts, all);
  }

  /** Redacts every parameter. One without a value has nothing to replace, but can be removed. */
  public Redaction allParameters() {
    return new Redaction(replacement, parts | ALL_PARAMETERS, names);
  }

  /** Returns the URI without its secrets. */
  public Uri apply(UriReference reference) {
    Uri uri = reference.toUri();
    UriBuilder builder = uri.toBuilder().encoding(ENCODING);
    if ((parts & PASSWORD) != 0 && uri.encodedPassword().isPresent()) {
      builder.password(replacement);
    }
    if ((parts & USER) != 0 && uri.encodedUser().isPresent()) {
      builder.user(replacement);
    }
    List<String> segments = Chars.split(uri.encodedPath(), '/');
    segments.replaceAll(this::redactSegment);
    return builder
        .encodedPath(String.join("/", segments))
        .encodedQuery(uri.encodedQuery().map(this::redactPairs).orElse(null))
        .encodedFragment(
            uri.encodedFragment()
                .map(text -> text.contains("=") ? redactFragment(text) : text)
                .orElse(null))
        .build();
  }

  private String redactSegment(String segment) {
    Parameters before = UriPaths.matrix(segment, ENCODING);
    Parameters after = redact(before);
    return after.equals(before) ? segment : UriPaths.withMatrix(segment, after);
  }

  /** A fragment can be pairs, or the path and query of a page in a browser application. */
  private @Nullable String redactFragment(String fragment) {
    int end = Chars.find(fragment, 0, "?=");
    int start = Chars.has(fragment, end, '?') ? end + 1 : 0;
    String pairs = redactPairs(fragment.substring(start));
    if (pairs == null) {
      return start == 0 ? null : fragment.substring(0, end);
    }
    return fragment.substring(0, start) + pairs;
  }

  private @Nullable String redactPairs(String text) {
    Parameters before = Parameters.split(text, false, ENCODING);
    Parameters after = redact(before);
    if (after.equals(before)) {
      return text;
    }
    return after.isEmpty() ? null : after.toString();
  }

  private Parameters redact(Parameters parameters) {
    String mask = replacement;
    if (mask == null) {
      return parameters.filterNames(name -> !isSecret(name));
    }
    return parameters.map(
        pair ->
            isSecret(pair.name()) && pair.value().isPresent()
                ? Parameter.of(pair.name(), mask)
                : pair);
  }

  private boolean isSecret(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    // A binder reads token[] as token.
    return (parts & ALL_PARAMETERS) != 0
        || names.contains(lower)
        || (lower.endsWith("[]") && names.contains(lower.substring(0, lower.length() - 2)));
  }
}
