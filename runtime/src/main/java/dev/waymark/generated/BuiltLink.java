package dev.waymark.generated;

import dev.waymark.routing.Link;

/** The way from this package to the constructor of {@link Link}. */
final class BuiltLink extends Link {
  BuiltLink(String text) {
    super(text);
  }
}
