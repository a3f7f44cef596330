package dev.waymark.domains;

import dev.waymark.cors.PublicSuffixes;

/**
 * Gives Guava's copy of the Public Suffix List to CORS policies, which then refuse an origin such
 * as {@code https://*.github.io}. The runtime finds it as a service.
 */
public final class PublicSuffixList implements PublicSuffixes {
  /** For the service loader. */
  public PublicSuffixList() {}

  @Override
  public boolean isPublicSuffix(String host) {
    return DomainName.tryParse(host).filter(DomainName::isPublicSuffix).isPresent();
  }
}
