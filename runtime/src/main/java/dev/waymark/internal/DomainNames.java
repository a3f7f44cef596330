package dev.waymark.internal;

import java.util.Set;

/** What {@code waymark-domains} knows of host names, for the runtime to find as a service. */
public interface DomainNames {
  /**
   * Returns an international name in lower-case ASCII.
   *
   * @throws IllegalArgumentException if it is no domain name
   */
  String toAscii(String name);

  /** Whether a lower-case ASCII name is on the Public Suffix List. */
  boolean isPublicSuffix(String name);

  /**
   * Whether a lower-case name with no final dot is a top-level domain, or a second level that is
   * public under most country codes. This is the guard on wildcards where no list is installed.
   */
  static boolean isCommonSuffix(String name) {
    int dot = name.indexOf('.');
    return dot < 0
        ? !name.equals("localhost")
        : name.length() - dot == 3
            && Set.of("ac", "co", "com", "edu", "gov", "net", "org")
                .contains(name.substring(0, dot));
  }
}
