package dev.waymark.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for a request that is past a limit or cannot be read, and the tests that they need. */
public final class Refusals {
  /** Starts the {@code expected} of a problem that has a message in place of an expectation. */
  public static final String BECAUSE = "a valid value (";

  private Refusals() {}

  /** Whether a query or form has more than {@code limit} pairs that are not empty. */
  public static boolean hasMorePairs(String query, int limit) {
    if (query.length() / 2 < limit) {
      return false;
    }
    int pairs = 0;
    for (int i = 0; i < query.length() && pairs <= limit; i++) {
      if (query.charAt(i) != '&' && (i == 0 || query.charAt(i - 1) == '&')) {
        pairs++;
      }
    }
    return pairs > limit;
  }

  public static String targetTooLong(int limit) {
    return "The request target is longer than the limit of " + limit + " bytes.";
  }

  public static String headersTooLarge(int limit) {
    return "The headers are larger than the limit of " + limit + " bytes.";
  }

  public static String tooManyPairs(String what, int limit) {
    return "The " + what + " has more pairs than the limit of " + limit + ".";
  }

  /** Returns the words for a body that is still encoded, or null if it is not. */
  public static @Nullable String unknownCoding(List<String> codings) {
    for (String coding : codings) {
      if (!coding.equalsIgnoreCase("identity")) {
        return "The Content-Encoding "
            + Quoting.brief(String.join(", ", codings))
            + " is not supported; send the body as it is, or compressed once with gzip.";
      }
    }
    return null;
  }

  public static String notOfCharset(Charset charset) {
    return "The body is not " + charset + ", which its Content-Type declares.";
  }
}
