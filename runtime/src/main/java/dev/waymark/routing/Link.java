package dev.waymark.routing;

import dev.waymark.http.Request;
import dev.waymark.internal.Percent;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import org.jspecify.annotations.Nullable;

/**
 * The encoded path and query of a route, from the root of the application. Generated builders make
 * links; it starts with exactly one slash, so it never leads off the site.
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
   * Reads the text of a link, such as the page to return to after signing in, as {@link
   * Uri#parseLenient} does. The result stays within the application, but need not reach a route.
   * Use the result and never the text, which can lead a browser off the site until it is escaped.
   *
   * @throws IllegalArgumentException unless it starts with exactly one slash and has no dot segment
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
   * Returns this link beneath a base. The base's path is kept, and its query and fragment are not:
   * {@code /products/42} on {@code https://x.test/eu} is {@code https://x.test/eu/products/42}.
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
   * Returns this link beneath the request's {@linkplain Request#basePath() base path}, for a page
   * of an application that may be mounted below the root. A router does this for redirects.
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

  /** Returns the link as it goes into an {@code href}, once HTML has escaped its {@code &}. */
  @Override
  public final String toString() {
    return text;
  }
}
