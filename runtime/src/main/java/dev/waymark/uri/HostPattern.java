package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.DomainNames;
import dev.waymark.internal.Quoting;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** An entry of a list of allowed hosts: one host, or all the subdomains of a name. */
final class HostPattern {
  private final Host host;
  private final boolean subdomains;

  /** What mapped the name to ASCII, if it was an international one. */
  final @Nullable DomainNames mapping;

  HostPattern(String text) {
    subdomains = text.startsWith("*.");
    String name = subdomains ? text.substring(2) : text;
    if (name.contains("*")) {
      throw invalid(text, "has a misplaced star; it stands for subdomains: *.example.com");
    }
    boolean international = name.chars().anyMatch(c -> c > 127);
    DomainNames installed =
        international || subdomains
            ? ServiceLoader.load(DomainNames.class).findFirst().orElse(null)
            : null;
    mapping = international ? installed : null;
    if (international && mapping == null) {
      throw new UriSyntaxException(
          UriComponent.HOST,
          text.length() - name.length() + Chars.skip(name, 0, Chars.REG_NAME),
          "a name that is not ASCII needs dev.waymark:waymark-domains; add that, or write the name"
              + " in Punycode (xn--)");
    }
    host = Host.parse(mapping == null ? name : mapping.toAscii(name));
    if (subdomains) {
      if (!isDomain(host)) {
        throw invalid(text, "needs a domain name after its star: *.example.com");
      }
      String suffix = host.normalized().replaceFirst("\\.$", "");
      if (DomainNames.isCommonSuffix(suffix)
          || (installed != null && installed.isPublicSuffix(suffix))) {
        throw invalid(text, "allows every site under a public suffix; name your own domain");
      }
    }
  }

  boolean matches(Host given) {
    return subdomains
        ? isDomain(given) && given.normalized().endsWith("." + host.normalized())
        : given.equals(host);
  }

  /** Takes no escape, since a client that decoded {@code a%2F.b.test} would go to {@code a}. */
  private static boolean isDomain(Host host) {
    String text = host.normalized();
    return host instanceof Host.Name name
        && !name.endsInNumber()
        && !text.isEmpty()
        && !("." + text).contains("..")
        && text.chars()
            .allMatch(c -> Ascii.isLetter(c) || Ascii.isDigit(c) || "-._".indexOf(c) >= 0);
  }

  private static IllegalArgumentException invalid(String text, String problem) {
    return new IllegalArgumentException("the host " + Quoting.brief(text) + " " + problem);
  }

  @Override
  public String toString() {
    return (subdomains ? "*." : "") + host;
  }
}
