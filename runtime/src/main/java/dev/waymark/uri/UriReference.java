package dev.waymark.uri;

/**
 * Something that points somewhere: a {@link Uri}, or a link from a generated builder. Its {@code
 * toString()} is a valid RFC 3986 reference.
 */
public interface UriReference {
  /** Returns this reference as a URI. */
  Uri toUri();
}
