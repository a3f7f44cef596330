package dev.waymark.domains.internal;

import dev.waymark.domains.PublicSuffixList;
import dev.waymark.domains.Punycode;
import dev.waymark.internal.DomainNames;

/** Gives Punycode and the Public Suffix List to {@code UriValidator.allowingHosts}. */
public final class InstalledDomainNames implements DomainNames {
  /** For the service loader. */
  public InstalledDomainNames() {}

  @Override
  public String toAscii(String name) {
    return Punycode.toAscii(name);
  }

  @Override
  public boolean isPublicSuffix(String name) {
    return new PublicSuffixList().isPublicSuffix(name);
  }
}
