package dev.waymark.processor.model;

/**
 * Where a middleware finds a client's credentials.
 *
 * @param key the scheme, the header or the cookie
 * @param schemeName the name of the security scheme in the document, or "" for that of the class
 * @param declared whether {@code @Credentials} says so, and not only the superclass
 */
public record CredentialsModel(
    Place place, String key, boolean optional, String schemeName, boolean declared) {
  /** A part of a request. */
  public enum Place {
    SCHEME,
    HEADER,
    COOKIE
  }
}
