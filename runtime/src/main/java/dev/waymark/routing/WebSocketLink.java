package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Request;
import dev.waymark.uri.Uri;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The URL of a WebSocket route within the application. The generated link builder of such a route
 * returns it.
 *
 * <pre>{@code
 * interface Chat {
 *   @Route("/chat/{room}")
 *   WebSocket join(String room);
 * }
 * }</pre>
 *
 * <pre>{@code
 * ChatLinks.join("tea").on(Uri.parse("https://x.test")); // wss://x.test/chat/tea
 * }</pre>
 *
 * <p>It is not a {@link Link}, because it does not work in an {@code href} or a redirect.
 */
@SuppressWarnings("exports")
public class WebSocketLink {
  private final Link link;

  /** For generated code alone. */
  protected WebSocketLink(Link link) {
    this.link = requireNonNull(link, "link");
  }

  /**
   * Parses text as {@link Link#parse} does.
   *
   * @throws IllegalArgumentException if the text is not a valid link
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
