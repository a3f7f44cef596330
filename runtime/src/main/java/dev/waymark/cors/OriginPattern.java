package dev.waymark.cors;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.DomainNames;
import dev.waymark.internal.Quoting;
import dev.waymark.uri.Host;
import java.nio.ByteBuffer;
import java.util.Locale;

/**
 * An origin as a browser sends it, whose subdomain or port may be a wildcard.
 *
 * @param start all that comes before the host
 * @param host the host, or with {@code anySubdomain} what follows the star
 * @param port empty for the default, or a colon and then digits or a star
 */
record OriginPattern(String start, boolean anySubdomain, String host, String port) {
  private static final boolean[] SCHEME = Ascii.alphanumericAnd("+-.");
  private static final boolean[] HOST = Ascii.alphanumericAnd("-._");

  /**
   * Reads and normalizes a pattern, or says in an {@link IllegalArgumentException} how to fix it.
   */
  static OriginPattern parse(String text, PublicSuffixes suffixes) {
    String lower = text.toLowerCase(Locale.ROOT);
    int separator = lower.indexOf("://");
    if (separator < 0) {
      String authority = lower.split("[/?#]", 2)[0];
      boolean local = authority.startsWith("localhost") || authority.startsWith("127.");
      throw invalid(
          text,
          "has no scheme; write " + Quoting.brief((local ? "http://" : "https://") + authority));
    }
    String scheme = lower.substring(0, separator);
    if (!consistsOf(scheme, SCHEME) || !Ascii.isLetter(scheme.charAt(0))) {
      throw invalid(text, "has an invalid scheme; write https or http, and list each one you need");
    }
    int hostStart = separator + 3;
    for (int i = hostStart; i < lower.length(); i++) {
      if ("/?#".indexOf(lower.charAt(i)) >= 0) {
        throw invalid(
            text, "must end after its host or port; write " + Quoting.brief(lower.substring(0, i)));
      }
    }
    String authority = lower.substring(hostStart);
    int colon = authority.indexOf(':', authority.indexOf(']') + 1);
    String host = colon < 0 ? authority : authority.substring(0, colon);
    boolean anySubdomain = host.startsWith("*.");
    String name = checkedHost(text, anySubdomain ? host.substring(2) : host);
    if (anySubdomain && isPublic(name, suffixes)) {
      throw invalid(
          text,
          "allows every site under the public suffix "
              + name
              + "; name your own domain, as in "
              + Quoting.brief(scheme + "://*.example." + name));
    }
    String port = colon < 0 ? "" : port(text, scheme, authority.substring(colon + 1));
    return new OriginPattern(scheme + "://", anySubdomain, anySubdomain ? "." + name : name, port);
  }

  private static String checkedHost(String text, String host) {
    if (host.startsWith("[") && Host.tryParse(host).orElse(null) instanceof Host.IpV6 address) {
      // Browsers write the short form of RFC 5952, but never with a dotted end.
      return address.toString().contains(".") ? mapped(address.bytes()) : address.toString();
    }
    if (host.contains("*")) {
      throw invalid(text, "has a misplaced star; it stands for subdomains: https://*.example.com");
    }
    if (!consistsOf(host, HOST) || host.startsWith(".") || host.contains("..")) {
      throw invalid(
          text,
          "has an invalid host; write one host, with no user name, and in Punycode (xn--) if it is"
              + " not ASCII");
    }
    return host;
  }

  private static String mapped(byte[] address) {
    ByteBuffer bytes = ByteBuffer.wrap(address);
    return "[::ffff:"
        + Integer.toHexString(bytes.getChar(12))
        + ':'
        + Integer.toHexString(bytes.getChar(14))
        + ']';
  }

  private static boolean isPublic(String host, PublicSuffixes suffixes) {
    String name = host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
    return DomainNames.isCommonSuffix(name)
        || (name.contains(".") && suffixes.isPublicSuffix(name));
  }

  private static String port(String text, String scheme, String port) {
    if (port.equals("*")) {
      return ":*";
    }
    if (!isPort(port, 0) || Integer.parseInt(port) > 65535) {
      throw invalid(text, "has an invalid port; write a number up to 65535, or * for any");
    }
    int number = Integer.parseInt(port);
    boolean implied = number == (scheme.equals("https") ? 443 : scheme.equals("http") ? 80 : -1);
    return implied ? "" : ":" + number;
  }

  boolean matches(String origin) {
    if (!origin.startsWith(start)) {
      return false;
    }
    int colon = origin.indexOf(':', Math.max(start.length(), origin.indexOf(']')));
    int hostEnd = colon < 0 ? origin.length() : colon;
    boolean portFits =
        port.equals(":*")
            ? colon < 0 || isPort(origin, colon + 1)
            : origin.substring(hostEnd).equals(port);
    String given = origin.substring(start.length(), hostEnd);
    return portFits
        && (anySubdomain
            ? given.endsWith(host) && !given.startsWith(".") && consistsOf(given, HOST)
            : given.equals(host));
  }

  private static boolean isPort(String text, int start) {
    int length = text.length() - start;
    return length >= 1 && length <= 5 && text.substring(start).chars().allMatch(Ascii::isDigit);
  }

  private static boolean consistsOf(String text, boolean[] allowed) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127 || !allowed[text.charAt(i)]) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static IllegalArgumentException invalid(String text, String problem) {
    return new IllegalArgumentException("the origin " + Quoting.brief(text) + " " + problem);
  }

  @Override
  public String toString() {
    return start + (anySubdomain ? "*" : "") + host + port;
  }
}
