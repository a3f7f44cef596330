package dev.waymark.whatwg;

import static dev.waymark.whatwg.UrlParser.invalid;

import dev.waymark.uri.Host;
import dev.waymark.uri.UriSyntaxException;
import java.nio.ByteBuffer;
import java.util.Locale;

/** Reads a host, and gives it in the one spelling that the standard has for it. */
final class HostParser {
  private HostParser() {}

  /** Whether a range is a domain that {@link #parse} would return as it stands. */
  static boolean isPlainDomain(String text, int start, int end) {
    return CharSets.find(CharSets.CHANGED_IN_DOMAIN, text, start, end) == end
        && !Ipv4.isMeant(text, start, end);
  }

  static String parse(String text, Scheme scheme) {
    if (text.startsWith("[")) {
      return ipv6(text);
    }
    return scheme.isSpecial() ? domainOrIpv4(text) : opaque(text);
  }

  private static String domainOrIpv4(String text) {
    String decoded = Percent.decode(text);
    // For the sake of sites that exist, an ASCII name stands even if its Punycode is invalid.
    String ascii =
        decoded.chars().allMatch(c -> c < 128)
            ? decoded.toLowerCase(Locale.ROOT)
            : Idna.toAscii(decoded);
    if (ascii.isEmpty()) {
      throw invalid("the host has only characters that are ignored");
    }
    refuse(CharSets.FORBIDDEN_IN_DOMAIN, ascii);
    return Ipv4.isMeant(ascii, 0, ascii.length()) ? Ipv4.normalize(ascii) : ascii;
  }

  private static String opaque(String text) {
    refuse(CharSets.FORBIDDEN_IN_HOST, text);
    Output out = new Output(text);
    out.copyEscaping(0, text.length(), CharSets.CONTROL, CharSets.NONE);
    return out.toString();
  }

  private static void refuse(int forbidden, String host) {
    int index = CharSets.find(forbidden, host, 0, host.length());
    if (index < host.length()) {
      char c = host.charAt(index);
      String name = c < ' ' || c > '~' ? String.format("U+%04X", (int) c) : "\"" + c + "\"";
      throw invalid(name + " is not allowed in the host");
    }
  }

  /** The grammar is that of RFC 3986, and so is the spelling, but that it has no dotted end. */
  private static String ipv6(String text) {
    Host host;
    try {
      host = Host.parse(text);
    } catch (UriSyntaxException e) {
      throw invalid("the host is no IPv6 address in brackets: " + e.reason(), e);
    }
    if (!(host instanceof Host.IpV6 address)) {
      throw invalid("the host is no IPv6 address in brackets");
    }
    if (address.toString().indexOf('.') < 0) {
      return address.toString();
    }
    ByteBuffer bytes = ByteBuffer.wrap(address.bytes());
    return String.format("[::ffff:%x:%x]", bytes.getShort(12), bytes.getShort(14));
  }
}
