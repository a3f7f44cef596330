package dev.waymark.uri;

import java.util.Locale;

/** The parts of a URI, in the order in which they are written. */
public enum UriComponent {
  /** What comes before the first colon, as in {@code https}. */
  SCHEME,
  /** The user information up to its first colon. */
  USER,
  /** The user information after its first colon. */
  PASSWORD,
  /** The name or address in the authority. */
  HOST,
  /** The digits after the host. */
  PORT,
  /** What follows the scheme and the authority, up to a {@code ?} or {@code #}. */
  PATH,
  /** What follows the first {@code ?}, up to a {@code #}. */
  QUERY,
  /** What follows the {@code #}. */
  FRAGMENT;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
