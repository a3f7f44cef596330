package dev.waymark.uri;

import java.util.ArrayList;
import java.util.List;

/** Work on encoded paths. Everywhere here {@code %2E} counts as a dot, as it does in a browser. */
final class UriPaths {
  private UriPaths() {}

  /** Returns the segments in a list that the caller may change. */
  static List<String> segments(String path) {
    return path.isEmpty()
        ? new ArrayList<>()
        : Chars.split(path.startsWith("/") ? path.substring(1) : path, '/');
  }

  /** Returns 1 for {@code .}, 2 for {@code ..} and 0 for any other segment. */
  static int dots(String segment) {
    int dots = 0;
    for (int i = 0; i < segment.length(); dots++) {
      if (segment.charAt(i) == '.') {
        i++;
      } else if (Chars.escapeAt(segment, i) == '.') {
        i += 3;
      } else {
        return 0;
      }
    }
    return dots > 2 ? 0 : dots;
  }

  /**
   * Removes dot segments by RFC 3986, section 5.2.4.
   *
   * @param unresolved whether there is no scheme, so that a rootless path is still to be merged
   *     with a base, and has to keep the steps that lead out of it
   */
  static String removeDots(String path, boolean unresolved) {
    StringBuilder out = new StringBuilder(path.length() + 1);
    if (unresolved && !path.isEmpty() && !path.startsWith("/")) {
      int ups = walk("/" + path, out);
      return relative(ups, out.substring(1));
    }
    walk(path, out);
    return out.toString();
  }

  /** Writes the path without dot segments, and returns how many steps went above its start. */
  private static int walk(String path, StringBuilder out) {
    int ups = 0;
    for (int i = 0; i < path.length(); ) {
      boolean slash = path.charAt(i) == '/';
      int start = slash ? i + 1 : i;
      int end = Chars.find(path, start, "/");
      int dots = dots(path.substring(start, end));
      if (dots == 0) {
        out.append(path, i, end);
      } else if (slash) {
        if (dots == 2) {
          ups += out.isEmpty() ? 1 : 0;
          out.setLength(Math.max(0, out.lastIndexOf("/")));
        }
        if (end == path.length()) {
          out.append('/');
        }
      } else {
        end++;
      }
      i = end;
    }
    return ups;
  }

  /** Returns the relative path that goes up so many directories and then down {@code rest}. */
  static String relative(int ups, String rest) {
    boolean ambiguous = rest.isEmpty() || rest.startsWith("/") || looksLikeScheme(rest);
    return (ups == 0 && ambiguous ? "./" : "../".repeat(ups)) + rest;
  }

  /** Returns the path in a form that cannot be taken for a part of what is written before it. */
  static String guarded(String path, boolean hasScheme, boolean hasAuthority) {
    if (hasAuthority) {
      return path.isEmpty() || path.startsWith("/") ? path : "/" + path;
    }
    if (path.startsWith("//")) {
      return "/." + path;
    }
    return !hasScheme && looksLikeScheme(path) ? "./" + path : path;
  }

  private static boolean looksLikeScheme(String path) {
    return Chars.has(path, Chars.find(path, 0, ":/"), ':');
  }

  /** Returns what comes before a segment's matrix parameters. */
  static String name(String segment) {
    return segment.substring(0, Chars.find(segment, 0, ";"));
  }

  static Parameters matrix(String segment, UriEncoding encoding) {
    return Parameters.split(segment.substring(name(segment).length()), true, encoding);
  }

  static String withMatrix(String segment, Parameters parameters) {
    String name = name(segment);
    // Without its semicolon, "..;a" would climb, and ";a/b" would start at the root.
    boolean needsSemicolon = !name.equals(segment) && (name.isEmpty() || dots(name) > 0);
    return parameters.isEmpty() && !needsSemicolon ? name : name + ";" + parameters.join(true);
  }
}
