package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Request;
import dev.waymark.uri.Uri;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The encoded path and query of a WebSocket route, from the root of the application. It is no
 * {@link Link}, since it is of no use in an {@code href} or a redirect.
 */
@SuppressWarnings("exports")
public class WebSocketLink {
  private final Link link;

  /** For generated code alone. */
  protected WebSocketLink(Link link) {
    this.link = requireNonNull(link, "link");
  }

  /**
   * Reads the text of a link, as {@link Link#parse} does.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static WebSocketLink parse(String text) {
    return new WebSocketLink(Link.parse(text));
  }

  /**
   * Returns this link beneath a base, as {@link Link#on} does, with {@code ws} for {@code http} and
   * {@code wss} for {@code https}.
   *
   * @throws IllegalArgumentException if the base has none of those four schemes
   */
  public final Uri on(Uri base) {
    String text = link.on(base).toString();
    int end = Math.max(text.indexOf("://"), 0);
    String scheme =
        switch (text.substring(0, end).toLowerCase(Locale.ROOT)) {
          case "http", "ws" -> "ws";
          case "https", "wss" -> "wss";
          default ->
              throw new IllegalArgumentException(
                  "the base of a WebSocket link starts with http://, https://, ws:// or wss://");
        };
    return Uri.parse(scheme + text.substring(end));
  }

  /** Returns this link beneath the request's base path, for a script to resolve on its page. */
  public final Uri under(Request request) {
    return link.under(request);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof WebSocketLink that && link.equals(that.link);
  }

  @Override
  public final int hashCode() {
    return link.hashCode();
  }

  /** Returns the path and the query. */
  @Override
  public final String toString() {
    return link.toString();
  }
}
