package dev.waymark.generated;

import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;

/** The way from this package to the constructor of {@link WebSocketLink}. */
final class BuiltWebSocketLink extends WebSocketLink {
  BuiltWebSocketLink(Link link) {
    super(link);
  }
}
