package dev.waymark.servlet;

import dev.waymark.uri.UriComponent;
import dev.waymark.uri.UriEncoding;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A request's path as it was sent, cut after the context path. The servlet path will not do, since
 * it is decoded, and so has lost the difference between {@code /} and {@code %2F}.
 */
record Target(String basePath, String path) {
  private static final UriEncoding TOLERANT = UriEncoding.DEFAULT.withTolerantDecoding();
  private static final Pattern DOT_SEGMENT = Pattern.compile("[/\\\\]\\.\\.?([/\\\\;]|$)");

  /** Returns nothing if the path comes to the context only once the container has tidied it. */
  static Optional<Target> of(HttpServletRequest in) {
    String sent = Objects.toString(in.getRequestURI(), "");
    // Containers differ in whether this is encoded. The request's own is the client's spelling.
    String context = in.getServletContext().getContextPath();
    int end = 0;
    for (long left = context.chars().filter(c -> c == '/').count(); left > 0; left--) {
      int slash = sent.indexOf('/', end + 1);
      end = slash < 0 ? sent.length() : slash;
    }
    String base = sent.substring(0, end);
    return decode(base).equals(context) || decode(base).equals(decode(context))
        ? Optional.of(new Target(base, end == sent.length() ? "/" : sent.substring(end)))
        : Optional.empty();
  }

  /**
   * Whether the container has resolved a dot segment that is data to the router, as in {@code
   * /files/..;/public}. Its security constraints would then have judged another path.
   */
  boolean isReadOtherwiseBy(HttpServletRequest in) {
    return DOT_SEGMENT.matcher(decode(path)).find()
        && !DOT_SEGMENT
            .matcher(decode(in.getServletPath() + Objects.toString(in.getPathInfo(), "")))
            .find();
  }

  private static String decode(String path) {
    return TOLERANT.decode(UriComponent.PATH, path);
  }
}
