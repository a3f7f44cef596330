package dev.waymark.routing;

import dev.waymark.http.Request;
import dev.waymark.internal.Percent;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import org.jspecify.annotations.Nullable;

/**
 * A URL within the application: a percent-encoded path and query. The generated {@code <Type>Links}
 * classes build links, so a renamed route is a compile error.
 *
 * <pre>{@code
 * interface Wiki {
 *   @Route("/wiki/{title}")
 *   String page(String title);
 * }
 * }</pre>
 *
 * <pre>{@code
 * Link link = WikiLinks.page("AC/DC");
 * link.toString();                          // /wiki/AC%2FDC
 * link.on(Uri.parse("https://x.test/eu"));  // https://x.test/eu/wiki/AC%2FDC
 * }</pre>
 *
 * <p>Return a link from a handler to redirect to it. A link starts with exactly one slash, so it
 * cannot be an open redirect. That makes {@code Link} the safe type for a "return to" parameter. A
 * link is immutable.
 */
@SuppressWarnings("exports")
public class Link implements UriReference {
  private final String text;

  /** For generated code alone, which has checked and escaped the text. */
  protected Link(String text) {
    // A library that fills objects by reflection finds this constructor too.
    char second = text.length() > 1 ? text.charAt(1) : '?';
    if (text.isEmpty()
        || text.charAt(0) != '/'
        || second == '/'
        || second == '\\'
        || second < ' ') {
      throw new IllegalArgumentException("a link starts with exactly one slash");
    }
    this.text = text;
  }

  /**
   * Parses untrusted text, such as the page to return to after a sign-in. It escapes invalid
   * characters, as {@link Uri#parseLenient} does. The link stays within the application, but it may
   * match no route.
   *
   * <p>Use the result, and never the original text. Unescaped text such as {@code /\other.test}
   * takes a browser to another site.
   *
   * @throws IllegalArgumentException unless the text starts with exactly one slash and has no
   *     {@code .} or {@code ..} segment
   */
  public static Link parse(String text) {
    Uri uri = Uri.parseLenient(text);
    for (String segment : uri.encodedSegments()) {
      String decoded = Percent.decode(segment, 0, segment.length(), false);
      if (".".equals(decoded) || "..".equals(decoded)) {
        throw new IllegalArgumentException("a link has no . or .. in its path");
      }
    }
    return new Link(uri.toString());
  }

  /**
   * Returns this link as a URL below a base. For example, {@code /products/42} on {@code
   * https://x.test/eu} is {@code https://x.test/eu/products/42}. The base's query and fragment are
   * dropped.
   */
  public final Uri on(Uri base) {
    String prefix = base.toString();
    int end = 0;
    while (end < prefix.length() && prefix.charAt(end) != '?' && prefix.charAt(end) != '#') {
      end++;
    }
    // A slash that ends the path goes; the two that start an empty authority stay.
    if (prefix.startsWith("/", end - 1) && !prefix.startsWith("://", end - 3)) {
      end--;
    }
    return Uri.parse(prefix.substring(0, end) + text);
  }

  /**
   * Returns this link with the request's {@linkplain Request#basePath() base path} in front, such
   * as a servlet context path. Use it for an {@code href} if the application may be mounted below
   * the root. For a redirect, the router does this by itself.
   */
  public final Uri under(Request request) {
    return Uri.parse(request.basePath() + text);
  }

  /** Returns this link with a fragment, which is given as plain text. */
  public final Link withFragment(String fragment) {
    int hash = text.indexOf('#');
    String rest = hash < 0 ? text : text.substring(0, hash);
    return new Link(rest + '#' + Percent.encode(fragment, Percent.QUERY_VALUE));
  }

  @Override
  public final Uri toUri() {
    return Uri.parse(text);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Link that && text.equals(that.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  /** Returns the percent-encoded link. In HTML, its {@code &} must still be escaped. */
  @Override
  public final String toString() {
    return text;
  }
}
