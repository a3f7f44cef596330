package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a URN, by RFC 8141.
 *
 * <pre>{@code
 * Urn isbn = Urn.parse("urn:ISBN:0451450523");
 * isbn.nid(); // isbn
 * isbn.nss(); // 0451450523
 * }</pre>
 *
 * <p>Equality ignores the query, the fragment, and the case of the namespace and of escapes.
 */
@SuppressWarnings("exports")
public final class Urn implements UriReference {
  private static final int START = "urn:".length();

  private final Uri uri;
  private final int colon;

  private Urn(Uri uri, int colon) {
    this.uri = uri;
    this.colon = colon;
  }

  /**
   * Reads a URN.
   *
   * @throws UriSyntaxException if the text is malformed
   */
  public static Urn parse(String text) {
    Uri uri = UriParser.parse(text, "urn");
    int colon = Chars.skip(text, START, Chars.DNS_LABEL);
    if (!Chars.has(text, colon, ':') || !isNid(text.substring(START, colon))) {
      throw invalidNid(START);
    }
    if (colon + 1 == uri.pathEnd || text.charAt(colon + 1) == '/') {
      throw new UriSyntaxException(
          UriComponent.PATH, colon + 1, "the name must not be empty or start with \"/\"");
    }
    if (uri.pathEnd < uri.queryEnd && !isComponents(uri.encodedQuery().orElseThrow())) {
      throw new UriSyntaxException(
          UriComponent.QUERY, uri.pathEnd, "the query of a URN is \"?+\" or \"?=\" and some text");
    }
    return new Urn(uri, colon);
  }

  /**
   * Returns the URN of a name, which is escaped, in a namespace.
   *
   * @throws IllegalArgumentException for an invalid namespace or an empty name
   */
  public static Urn of(String nid, String nss) {
    if (!isNid(nid)) {
      throw invalidNid(0);
    }
    String usual = nss.startsWith("/") ? ":@" : ":@/";
    return parse(
        "urn:"
            + nid
            + ":"
            + UriEncoding.DEFAULT.encode(nss, usual + Chars.SUB_DELIMITERS, "", false));
  }

  private static boolean isNid(String nid) {
    return nid.length() >= 2 && nid.length() <= 32 && Host.Name.isLabel(nid);
  }

  private static boolean isComponents(String query) {
    return query.length() > 1
        && "+=".indexOf(query.charAt(0)) >= 0
        && "/?".indexOf(query.charAt(1)) < 0;
  }

  private static UriSyntaxException invalidNid(int index) {
    return new UriSyntaxException(
        UriComponent.PATH,
        index,
        "a namespace is 2 to 32 letters, digits and inner hyphens, and a colon follows it");
  }

  /** Returns the namespace identifier, in lower case. */
  public String nid() {
    return toString().substring(START, colon).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the decoded namespace-specific string.
   *
   * @throws UriSyntaxException if its escapes are not UTF-8
   */
  public String nss() {
    return UriEncoding.DEFAULT.decode(UriComponent.PATH, toString(), colon + 1, uri.pathEnd, false);
  }

  /** Returns the namespace-specific string as written. */
  public String encodedNss() {
    return toString().substring(colon + 1, uri.pathEnd);
  }

  /** Section 3.1 folds the case of escapes but, unlike RFC 3986, decodes none of them. */
  private String identity() {
    String nss = encodedNss();
    StringBuilder out = new StringBuilder(nid()).append(':');
    for (int i = 0; i < nss.length(); i++) {
      boolean inEscape = (i > 0 && nss.charAt(i - 1) == '%') || (i > 1 && nss.charAt(i - 2) == '%');
      out.append(inEscape ? Ascii.toLower(nss.charAt(i)) : nss.charAt(i));
    }
    return out.toString();
  }

  @Override
  public Uri toUri() {
    return uri;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Urn that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  @Override
  public String toString() {
    return uri.toString();
  }
}
