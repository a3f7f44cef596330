package dev.waymark.whatwg;

/** The schemes that the standard calls special, and one constant for all others. */
enum Scheme {
  HTTPS("https", 443),
  HTTP("http", 80),
  WSS("wss", 443),
  WS("ws", 80),
  FTP("ftp", 21),
  FILE("file", -1),
  OTHER("", -1);

  private static final Scheme[] ALL = values();

  final int defaultPort;
  private final String text;

  Scheme(String text, int defaultPort) {
    this.text = text;
    this.defaultPort = defaultPort;
  }

  /** Returns the scheme that the input names, in any case, before its colon. */
  static Scheme of(String input, int colon) {
    for (Scheme scheme : ALL) {
      if (scheme.text.length() == colon && input.regionMatches(true, 0, scheme.text, 0, colon)) {
        return scheme;
      }
    }
    return OTHER;
  }

  /** Whether a backslash counts as a slash, and the host is a domain or an address. */
  boolean isSpecial() {
    return this != OTHER;
  }
}
