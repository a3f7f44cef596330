package dev.waymark.domains;

import static java.util.stream.Collectors.joining;

import com.google.common.net.InternetDomainName;
import dev.waymark.uri.UriComponent;
import dev.waymark.uri.UriEncoding;
import dev.waymark.uri.UriReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the registrable domain and the public suffix of a host name.
 *
 * <pre>{@code
 * DomainName name = DomainName.parse("www.example.co.uk");
 * name.publicSuffix(); // co.uk
 * name.apex();         // Optional[example.co.uk]
 * name.subdomain();    // Optional[www]
 * }</pre>
 *
 * <p>It uses Guava's copy of the Public Suffix List. Private suffixes, such as {@code github.io},
 * count as suffixes. So does a top-level domain that is not on the list.
 *
 * <p>A name is immutable. Its parts are in lower case, with no final dot. They are in Unicode if
 * the parsed text was, and otherwise in ASCII. The Unicode and the ASCII spelling of a name are
 * equal.
 */
@SuppressWarnings("exports")
public final class DomainName {
  private final String ascii;
  private final List<String> labels;
  private final int suffixStart;

  private DomainName(String ascii, boolean unicode) {
    this.ascii = ascii;
    labels = split(unicode ? Punycode.toUnicode(ascii) : ascii);
    suffixStart = labels.size() - suffixLength(0);
  }

  /**
   * Parses a name in Unicode or in ASCII.
   *
   * @throws IllegalArgumentException if the text is not a domain name, such as an IP address
   */
  public static DomainName parse(String name) {
    String ascii = Punycode.toAscii(name);
    if (ascii.endsWith(".")) {
      ascii = ascii.substring(0, ascii.length() - 1);
    }
    if (Character.isDigit(ascii.charAt(ascii.lastIndexOf('.') + 1))) {
      throw new IllegalArgumentException("invalid domain name: its last label starts with a digit");
    }
    return new DomainName(ascii, name.chars().anyMatch(c -> c > 127));
  }

  /** As {@link #parse}, but empty where that throws. */
  public static Optional<DomainName> tryParse(String name) {
    try {
      return Optional.of(parse(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the host of a URI, if it has one and that is a domain name. */
  public static Optional<DomainName> of(UriReference reference) {
    UriEncoding tolerant = UriEncoding.DEFAULT.withTolerantDecoding();
    return reference
        .toUri()
        .encodedHost()
        .flatMap(host -> tryParse(tolerant.decode(UriComponent.HOST, host)));
  }

  private static List<String> split(String name) {
    return List.of(name.split("\\.", -1));
  }

  /** Returns how many labels the public suffix has, of the name from one label on. */
  private int suffixLength(int start) {
    List<String> all = split(ascii);
    // Guava refuses a label such as _dmarc. No rule names one, so any unlisted label will do.
    String name =
        all.subList(start, all.size()).stream()
            .map(label -> InternetDomainName.isValid(label + ".a") ? label : "z_z")
            .collect(joining("."));
    // Stand-ins can lengthen the name past Guava's limit; no rule reaches that far to the left.
    while (name.length() > 253) {
      name = name.substring(name.indexOf('.') + 1);
    }
    InternetDomainName suffix = InternetDomainName.from(name).publicSuffix();
    return suffix == null ? 1 : suffix.parts().size();
  }

  /** Returns the labels, from left to right. */
  public List<String> labels() {
    return labels;
  }

  /** Whether anyone can register a name directly under this one. */
  public boolean isPublicSuffix() {
    return suffixStart == 0;
  }

  /** Returns the longest public suffix, which can be the whole name. */
  public String publicSuffix() {
    return join(suffixStart, labels.size());
  }

  /**
   * Returns every public suffix that the name ends in, longest first: {@code co.uk}, {@code uk}.
   */
  public List<String> publicSuffixes() {
    return IntStream.range(suffixStart, labels.size())
        .filter(start -> suffixLength(start) == labels.size() - start)
        .mapToObj(start -> join(start, labels.size()))
        .toList();
  }

  /** Returns the registrable domain: the suffix and one more label. A suffix itself has none. */
  public Optional<String> apex() {
    return isPublicSuffix() ? Optional.empty() : Optional.of(join(suffixStart - 1, labels.size()));
  }

  /** Returns all that comes before the apex: {@code a.b} for {@code a.b.example.com}. */
  public Optional<String> subdomain() {
    return suffixStart < 2 ? Optional.empty() : Optional.of(join(0, suffixStart - 1));
  }

  /** Returns the labels before the apex, from left to right. */
  public List<String> subdomains() {
    return labels.subList(0, Math.max(0, suffixStart - 1));
  }

  private String join(int start, int end) {
    return String.join(".", labels.subList(start, end));
  }

  /** Returns the name in ASCII. */
  public String toAscii() {
    return ascii;
  }

  /** Returns the name in Unicode. */
  public String toUnicode() {
    return Punycode.toUnicode(ascii);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DomainName that && ascii.equals(that.ascii);
  }

  @Override
  public int hashCode() {
    return ascii.hashCode();
  }

  @Override
  public String toString() {
    return join(0, labels.size());
  }
}
