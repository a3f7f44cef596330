package dev.waymark.servlet;

import dev.waymark.uri.UriComponent;
import dev.waymark.uri.UriEncoding;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request's path as it was sent, cut after the context path. The servlet path will not do, since
 * it is decoded, and so has lost the difference between {@code /} and {@code %2F}.
 */
record Target(String basePath, String path) {
  private static final UriEncoding TOLERANT = UriEncoding.DEFAULT.withTolerantDecoding();

  /** An empty segment, a dot segment or a path parameter. */
  private static final Pattern UNTIDY = Pattern.compile("(?i);|/(\\.|%2e){0,2}(/|$)");

  /** The escapes that Tomcat can be told to leave in the path that it judges. */
  private static final Pattern PASSED_THROUGH = Pattern.compile("(?i)%(2F|5C|25)");

  /** Returns nothing if the path comes to the context only once the container has tidied it. */
  static Optional<Target> of(HttpServletRequest in) {
    String sent = Objects.toString(in.getRequestURI(), "");
    // The request's own, since a filter may have put a proxy's prefix there and in the URI.
    // Containers differ in whether it is spelled as it was sent.
    String context = in.getContextPath();
    int end = 0;
    for (long left = context.chars().filter(c -> c == '/').count(); left > 0; left--) {
      int slash = sent.indexOf('/', end + 1);
      end = slash < 0 ? sent.length() : slash;
    }
    String base = sent.substring(0, end);
    boolean same = decode(base).equals(context) || decode(base).equals(decode(context));
    return same && !UNTIDY.matcher(base).find()
        ? Optional.of(new Target(base, end == sent.length() ? "/" : sent.substring(end)))
        : Optional.empty();
  }

  /**
   * Whether the container's access rules have judged the very segments that the router will match.
   * They have not if it has dropped a path parameter, resolved a dot or split at an escaped slash.
   */
  boolean isAlsoThatOf(HttpServletRequest in) {
    String judged = in.getServletPath() + Objects.toString(in.getPathInfo(), "");
    if (judged.isEmpty() || (path.endsWith("/") && !judged.endsWith("/"))) {
      // The container has mapped a folder to its welcome file, or the bare context path to none.
      judged = judged.substring(0, Math.max(judged.lastIndexOf('/'), 0)) + '/';
    }
    if (in.getServletContext().getServerInfo().startsWith("jetty")) {
      // Jetty judges a path with its slashes still escaped, and decodes them only for servlets.
      return judged.equals(decode(path));
    }
    String[] ours = path.split("/", -1);
    String[] theirs = judged.split("/", -1);
    if (ours.length != theirs.length) {
      return false;
    }
    for (int i = 0; i < ours.length; i++) {
      String value = decode(ours[i]);
      if (!value.equals(theirs[i]) && !value.equals(withoutEscapes(theirs[i]))) {
        return false;
      }
    }
    return true;
  }

  private static String withoutEscapes(String segment) {
    return PASSED_THROUGH
        .matcher(segment)
        .replaceAll(escape -> Matcher.quoteReplacement(decode(escape.group())));
  }

  private static String decode(String path) {
    return TOLERANT.decode(UriComponent.PATH, path);
  }
}
