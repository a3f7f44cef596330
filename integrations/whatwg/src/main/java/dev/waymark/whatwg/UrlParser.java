package dev.waymark.whatwg;

import org.jspecify.annotations.Nullable;

/**
 * The basic URL parser of the standard. The standard steps a state machine through single
 * characters; here each part of a URL is a method that takes the index where the part starts,
 * writes its final form, and returns the index after it. Each character is read a fixed number of
 * times.
 */
final class UrlParser {
  private static final int END = -1;

  private final String input;
  private final int length;
  private final Output out;

  private Scheme scheme = Scheme.OTHER;

  // Offsets in the output, as WebUrl describes them.
  private int schemeEnd;
  private int hostStart = -1;
  private int hostEnd = -1;
  private int pathStart;

  private UrlParser(String input) {
    this.input = input;
    length = input.length();
    out = new Output(input);
  }

  static WebUrl parse(String text, @Nullable WebUrl base) {
    // What trim() drops is just what the standard does: controls and spaces.
    return new UrlParser(withoutTabsAndNewlines(text.trim())).url(base);
  }

  private static String withoutTabsAndNewlines(String text) {
    if (text.indexOf('\t') < 0 && text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    // Two lone surrogates must not become a pair when the tab between them goes.
    text.codePoints()
        .filter(c -> c != '\t' && c != '\n' && c != '\r')
        .map(Percent::scalar)
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }

  /** No reason quotes the text, which may hold a password. */
  static IllegalArgumentException invalid(String reason) {
    return invalid(reason, null);
  }

  static IllegalArgumentException invalid(String reason, @Nullable Exception cause) {
    return new IllegalArgumentException("invalid URL: " + reason, cause);
  }

  private WebUrl url(@Nullable WebUrl base) {
    int colon = CharSets.find(CharSets.ENDS_SCHEME, input, 0, length);
    if (at(colon) != ':' || !CharSets.isLetter(at(0))) {
      return withoutScheme(base);
    }
    scheme = Scheme.of(input, colon);
    for (int i = 0; i <= colon; i++) {
      out.append(Character.toLowerCase(input.charAt(i)));
    }
    int next = colon + 1;
    schemeEnd = next;
    pathStart = next;
    if (base != null && base.scheme == scheme && scheme.isSpecial()) {
      return relative(next, base);
    } else if (scheme == Scheme.FILE) {
      return finish(file(next));
    } else if (scheme.isSpecial() || input.startsWith("//", next)) {
      return finish(authorityAndPath(next));
    }
    return finish(at(next) == '/' ? segments(next + 1) : opaquePath(next));
  }

  private WebUrl withoutScheme(@Nullable WebUrl base) {
    if (base == null) {
      throw invalid("it has no scheme, and there is no base");
    }
    if (base.hasOpaquePath() && at(0) != '#') {
      throw invalid("it has no scheme, and only a fragment can be relative to such a base");
    }
    scheme = base.scheme;
    schemeEnd = base.schemeEnd;
    out.append(base.href(), 0, schemeEnd);
    return relative(0, base);
  }

  /** Reads what follows the scheme, which is that of the base. */
  private WebUrl relative(int start, WebUrl base) {
    boolean file = scheme == Scheme.FILE;
    if (isSlash(start) && isSlash(start + 1)) {
      return finish(file ? file(start) : authorityAndPath(start));
    }
    String href = base.href();
    hostStart = base.hostStart;
    hostEnd = base.hostEnd;
    out.append(href, schemeEnd, hostStart < 0 ? schemeEnd : base.pathStart);
    pathStart = out.length();
    if (isSlash(start)) {
      if (file && !isDrive(input, start + 1) && isDrive(href, base.pathStart + 1)) {
        out.append(href, base.pathStart, base.pathStart + 3);
      }
      return finish(segments(start + 1));
    }
    if (file && isDrive(input, start)) {
      return finish(segments(start));
    }
    out.append(href, base.pathStart, base.pathEnd);
    if (start == length || at(start) == '#') {
      return finish(start, href.substring(base.pathEnd, base.queryEnd));
    }
    if (at(start) == '?') {
      return finish(start);
    }
    dropLastSegment();
    return finish(segments(start));
  }

  /** Reads the host and path of a file URL that takes nothing from a base. */
  private int file(int start) {
    out.append("//");
    hostStart = out.length();
    int path = isSlash(start) ? start + 1 : start;
    if (isSlash(start) && isSlash(start + 1)) {
      path = start + 2;
      if (!isDrive(input, path)) {
        int end = segmentEnd(path);
        String host = end == path ? "" : HostParser.parse(input.substring(path, end), scheme);
        out.append(host.equals("localhost") ? "" : host);
        path = isSlash(end) ? end + 1 : end;
      }
    }
    hostEnd = out.length();
    pathStart = hostEnd;
    return segments(path);
  }

  /** Reads on from the slashes before an authority. A special scheme takes any number of them. */
  private int authorityAndPath(int slashes) {
    int start = scheme.isSpecial() ? slashes : slashes + 2;
    while (scheme.isSpecial() && isSlash(start)) {
      start++;
    }
    int end = segmentEnd(start);
    out.append('/');
    out.append('/');
    if (start < end && HostParser.isPlainDomain(input, start, end)) {
      hostStart = out.length();
      out.copy(start, end);
      hostEnd = out.length();
    } else {
      authority(start, end);
    }
    pathStart = out.length();
    if (isSlash(end)) {
      return segments(end + 1);
    }
    return scheme.isSpecial() ? segments(end) : end;
  }

  private void authority(int start, int end) {
    int host = Math.max(start, input.lastIndexOf('@', end - 1) + 1);
    if (host > start) {
      credentials(start, host - 1);
    }
    int colon = host;
    for (boolean inBrackets = false; colon < end && (inBrackets || at(colon) != ':'); colon++) {
      inBrackets = at(colon) == '[' || (inBrackets && at(colon) != ']');
    }
    if (colon == host && (scheme.isSpecial() || start < end)) {
      throw invalid("the host is missing");
    }
    hostStart = out.length();
    out.append(HostParser.parse(input.substring(host, colon), scheme));
    hostEnd = out.length();
    if (colon + 1 < end) {
      port(colon + 1, end);
    }
  }

  private void credentials(int start, int end) {
    int before = out.length();
    int colon = input.indexOf(':', start);
    int userEnd = colon < 0 ? end : Math.min(colon, end);
    out.copyEscaping(start, userEnd, CharSets.USER_INFO, CharSets.NONE);
    if (userEnd + 1 < end) {
      out.append(':');
      out.copyEscaping(userEnd + 1, end, CharSets.USER_INFO, CharSets.NONE);
    }
    if (out.length() > before) {
      out.append('@');
    }
  }

  private void port(int start, int end) {
    int port = 0;
    for (int i = start; i < end; i++) {
      if (!CharSets.isDigit(at(i))) {
        throw invalid("the port is not a number");
      }
      port = port * 10 + (at(i) - '0');
      if (port > 65535) {
        throw invalid("the port is over 65535");
      }
    }
    if (port != scheme.defaultPort) {
      out.append(':');
      out.append(Integer.toString(port));
    }
  }

  /** Adds one segment or more to the path. The slash before the first has been read. */
  private int segments(int start) {
    int i = segment(start);
    while (isSlash(i)) {
      i = segment(i + 1);
    }
    return i;
  }

  private int segment(int start) {
    int oneDot = afterDot(start);
    if (oneDot > start) {
      int end = afterDot(oneDot);
      if (end == length || CharSets.has(segmentStops(), input.charAt(end))) {
        if (end > oneDot) {
          dropLastSegment();
        }
        if (!isSlash(end)) {
          out.append('/');
        }
        return end;
      }
    }
    boolean first = out.length() == pathStart;
    out.append('/');
    if (scheme == Scheme.FILE && first && isDrive(input, start)) {
      out.append(input.charAt(start));
      out.append(':');
      return start + 2;
    }
    return out.copyEscaping(start, length, CharSets.PATH, segmentStops());
  }

  /** Returns the index after a dot, plain or escaped, or the same index if there is none. */
  private int afterDot(int index) {
    if (at(index) == '.') {
      return index + 1;
    }
    return Percent.escapeAt(input, index) == '.' ? index + 3 : index;
  }

  private void dropLastSegment() {
    int end = out.length();
    boolean onlyADrive =
        scheme == Scheme.FILE
            && end == pathStart + 3
            && CharSets.isLetter(out.charAt(end - 2))
            && out.charAt(end - 1) == ':';
    if (end > pathStart && !onlyADrive) {
      do {
        end--;
      } while (out.charAt(end) != '/');
      out.truncate(end);
    }
  }

  private int opaquePath(int start) {
    int end = out.copyEscaping(start, length, CharSets.CONTROL, CharSets.ENDS_PATH);
    // Left as it is, this space would be trimmed once the query and fragment were taken off.
    if (at(end - 1) == ' ') {
      out.truncate(out.length() - 1);
      out.append("%20");
    }
    return end;
  }

  private WebUrl finish(int afterPath) {
    return finish(afterPath, "");
  }

  /** Reads the query and the fragment. */
  private WebUrl finish(int afterPath, String queryOfBase) {
    if (hostStart < 0
        && out.length() > pathStart + 1
        && out.charAt(pathStart) == '/'
        && out.charAt(pathStart + 1) == '/') {
      // Otherwise the second segment would be read back as a host.
      out.insert(pathStart, "/.");
      pathStart += 2;
    }
    int pathEnd = out.length();
    int i = afterPath;
    if (at(i) == '?') {
      int escaped = scheme.isSpecial() ? CharSets.SPECIAL_QUERY : CharSets.QUERY;
      i = out.copyEscaping(i, length, escaped, CharSets.ENDS_QUERY);
    } else if (!queryOfBase.isEmpty()) {
      out.append(queryOfBase);
    }
    int queryEnd = out.length();
    if (i < length) {
      out.copyEscaping(i, length, CharSets.FRAGMENT, CharSets.NONE);
    }
    return new WebUrl(
        out.toString(), scheme, schemeEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd);
  }

  /** Whether the segment at an index is a Windows drive, such as {@code C:} or {@code C|}. */
  private static boolean isDrive(String text, int index) {
    return index + 1 < text.length()
        && CharSets.isLetter(text.charAt(index))
        && (text.charAt(index + 1) == ':' || text.charAt(index + 1) == '|')
        && (index + 2 == text.length()
            || CharSets.has(CharSets.ENDS_SPECIAL_SEGMENT, text.charAt(index + 2)));
  }

  private int segmentEnd(int start) {
    return CharSets.find(segmentStops(), input, start, length);
  }

  private int segmentStops() {
    return scheme.isSpecial() ? CharSets.ENDS_SPECIAL_SEGMENT : CharSets.ENDS_SEGMENT;
  }

  private boolean isSlash(int index) {
    int c = at(index);
    return c == '/' || (c == '\\' && scheme.isSpecial());
  }

  private int at(int index) {
    return index < length ? input.charAt(index) : END;
  }
}
