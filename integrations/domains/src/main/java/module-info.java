/** Public suffixes through Guava, and international domain names through ICU4J. */
@SuppressWarnings("requires-automatic") // ICU4J names its module only in its manifest.
module dev.waymark.domains {
  requires transitive dev.waymark.runtime;
  requires com.google.common;
  requires com.ibm.icu;
  requires static org.jspecify;

  exports dev.waymark.domains;

  provides dev.waymark.cors.PublicSuffixes with
      dev.waymark.domains.PublicSuffixList;
  provides dev.waymark.internal.DomainNames with
      dev.waymark.domains.internal.InstalledDomainNames;
}
