package dev.waymark.cors;

import java.util.ServiceLoader;

/**
 * Knows the public suffixes, such as {@code co.uk}, under which anyone can register a domain.
 * {@link CorsPolicy} uses it to refuse a wildcard such as {@code https://*.co.uk}.
 *
 * <p>To use the whole Public Suffix List, add the dependency {@code dev.waymark:waymark-domains}.
 * The runtime finds it through {@link ServiceLoader}.
 */
@FunctionalInterface
public interface PublicSuffixes {
  /** Whether a lower-case ASCII host name is a public suffix. */
  boolean isPublicSuffix(String host);
}
