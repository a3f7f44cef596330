package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import java.util.Locale;

/** Normalization by RFC 3986, sections 6.2.2 and 6.2.3. */
final class Normalizer {
  private Normalizer() {}

  static Uri normalize(Uri uri) {
    String scheme = uri.scheme().orElse("").toLowerCase(Locale.ROOT);
    StringBuilder out = new StringBuilder(scheme).append(uri.isUri() ? ":" : "");
    String text = uri.toString();
    String path = UriPaths.removeDots(escapes(uri.encodedPath(), false), !uri.isUri());
    if (uri.hasAuthority()) {
      out.append(escapes(text.substring(uri.colon + 1, uri.hostStart), false));
      out.append(uri.host().orElseThrow().normalized());
      int defaultPort = defaultPort(scheme);
      String port = withoutLeadingZeros(uri.encodedPort().orElse(""));
      if (!port.isEmpty() && !port.equals(Integer.toString(defaultPort))) {
        out.append(':').append(port);
      }
      if (path.isEmpty() && (defaultPort == 80 || defaultPort == 443 || defaultPort == 21)) {
        path = "/";
      }
    }
    out.append(UriPaths.guarded(path, uri.isUri(), uri.hasAuthority()));
    out.append(escapes(text.substring(uri.pathEnd), false));
    return text.contentEquals(out) ? uri : UriParser.parse(out.toString());
  }

  /** Decodes the unreserved characters, and writes the other escapes in upper case. */
  static String escapes(String text, boolean lowerCase) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int octet = Chars.escapeAt(text, i);
      if (octet >= 0 && !Chars.is(octet, Chars.UNRESERVED)) {
        Chars.appendEscape(out, octet);
      } else {
        char c = octet < 0 ? text.charAt(i) : (char) octet;
        out.append(lowerCase ? Ascii.toLower(c) : c);
      }
      i += octet < 0 ? 1 : 3;
    }
    return out.toString();
  }

  private static String withoutLeadingZeros(String digits) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.substring(start);
  }

  /** Returns the port that a scheme implies, or -1. All of these schemes name hosts by the DNS. */
  static int defaultPort(String scheme) {
    return switch (scheme.toLowerCase(Locale.ROOT)) {
      case "http", "ws" -> 80;
      case "https", "wss" -> 443;
      case "ftp" -> 21;
      case "ssh", "sftp" -> 22;
      case "telnet" -> 23;
      case "ldap" -> 389;
      case "ldaps" -> 636;
      case "git" -> 9418;
      default -> -1;
    };
  }
}
