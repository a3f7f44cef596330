package dev.waymark.uri;

import java.net.URI;

/**
 * Validates encoded text against one named rule of the grammar of RFC 3986 or RFC 3987.
 *
 * <pre>{@code
 * UriRule.SEGMENT.matches("a/b"); // false
 * }</pre>
 */
public enum UriRule {
  /** {@code URI}: a reference with a scheme. */
  URI,
  /** {@code URI-reference}: all that {@link Uri#parse} takes. */
  URI_REFERENCE,
  /** {@code absolute-URI}: a scheme and no fragment. */
  ABSOLUTE_URI,
  /** {@code relative-ref}: a reference without a scheme. */
  RELATIVE_REFERENCE,
  /** {@code IRI}: an international reference with a scheme. */
  IRI,
  /** {@code IRI-reference}: all that {@link Uri#parseIri} takes. */
  IRI_REFERENCE,
  /** {@code scheme}, without its colon. */
  SCHEME,
  /** {@code authority}, without the slashes before it. */
  AUTHORITY,
  /** {@code userinfo}, without its at sign. */
  USER_INFO,
  /** {@code host}, where IPv6 needs its brackets. */
  HOST,
  /** {@code IP-literal}: IPv6 or IPvFuture in brackets. */
  IP_LITERAL,
  /** {@code IPv4address}. */
  IPV4_ADDRESS,
  /** {@code IPv6address}, without brackets. */
  IPV6_ADDRESS,
  /** {@code IPvFuture}, without brackets. */
  IPV_FUTURE,
  /** {@code reg-name}. */
  REGISTERED_NAME,
  /** {@code port}: any number of digits. */
  PORT,
  /** {@code path}, of any kind. */
  PATH,
  /** {@code segment}. */
  SEGMENT,
  /** {@code query}, without its question mark. */
  QUERY,
  /** {@code fragment}, without its number sign. */
  FRAGMENT,
  /** {@code pct-encoded}: one escape. */
  PERCENT_ENCODED,
  /** {@code unreserved}: one character. */
  UNRESERVED,
  /** {@code reserved}: one character. */
  RESERVED;

  /** Whether the whole text matches this rule. */
  public boolean matches(String text) {
    try {
      return switch (this) {
        case URI -> Uri.parse(text).isUri();
        case URI_REFERENCE -> Uri.tryParse(text).isPresent();
        case ABSOLUTE_URI -> Uri.parse(text).canBeBase();
        case RELATIVE_REFERENCE -> !Uri.parse(text).isUri();
        case IRI -> Uri.parseIri(text).isUri();
        case IRI_REFERENCE -> Uri.tryParseIri(text).isPresent();
        case SCHEME -> UriParser.isScheme(text);
        case AUTHORITY -> Uri.parse("//" + text).pathStart == text.length() + 2;
        case USER_INFO -> Chars.isEncoded(text, Chars.USER_INFO);
        case HOST -> UriParser.hostEnd(text, 0) == text.length();
        case IP_LITERAL -> text.startsWith("[") && HOST.matches(text);
        case IPV4_ADDRESS -> IpText.parseV4(text, 0, text.length()) != null;
        case IPV6_ADDRESS -> !text.startsWith("[") && Host.parse(text) instanceof Host.IpV6;
        case IPV_FUTURE -> IpText.isFuture(text);
        case REGISTERED_NAME -> Chars.isEncoded(text, Chars.REG_NAME);
        case PORT -> Chars.skip(text, 0, Chars.DIGIT) == text.length();
        case PATH -> Chars.isEncoded(text, Chars.PATH);
        case SEGMENT -> Chars.isEncoded(text, Chars.SEGMENT);
        case QUERY, FRAGMENT -> Chars.isEncoded(text, Chars.QUERY);
        case PERCENT_ENCODED -> text.length() == 3 && Chars.escapeAt(text, 0) >= 0;
        case UNRESERVED -> text.length() == 1 && Chars.is(text.charAt(0), Chars.UNRESERVED);
        case RESERVED -> text.length() == 1 && (":/?#[]@" + Chars.SUB_DELIMITERS).contains(text);
      };
    } catch (UriSyntaxException e) {
      return false;
    }
  }
}
