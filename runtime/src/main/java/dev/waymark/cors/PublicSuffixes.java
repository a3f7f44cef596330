package dev.waymark.cors;

import java.util.ServiceLoader;

/**
 * Knows the names, such as {@code co.uk}, under which anyone can register a domain. The runtime has
 * no such list; it finds one through {@link ServiceLoader}, as {@code waymark-domains} provides it.
 */
@FunctionalInterface
public interface PublicSuffixes {
  /** Whether a lower-case ASCII host name is a public suffix. */
  boolean isPublicSuffix(String host);
}
