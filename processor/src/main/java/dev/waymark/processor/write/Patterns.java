package dev.waymark.processor.write;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells a Java regex for ECMAScript with the {@code u} flag, which is the dialect of a schema's
 * {@code pattern} and of the browser module. Only the syntax that is listed here is translated: a
 * pattern that is left out refuses no valid value.
 */
public final class Patterns {
  /** What both dialects read alike, inside a class and outside one. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[dDwWtnrf]|x\\p{XDigit}{2}|u(?![dD][89a-fA-F])\\p{XDigit}{4}"
              + "|[pP]\\{(?:[LMNPSZ]|L[ultmo]|M[nce]|N[dlo]|P[cdseifo]|S[mcko]|Z[slp]|C[cf])\\})");

  /** No flags, atomic groups or named groups. */
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?:[:=!]|<[=!])|(?!\\?))");

  /** No possessive repetition. */
  private static final Pattern REPETITION =
      Pattern.compile("(?:[*+?]|\\{[0-9]+(?:,[0-9]*)?\\})\\??");

  /** ECMAScript lets only these be escaped. */
  private static final String SYNTAX = "^$\\.*+?()[]{}|/";

  /** Java's {@code \s}, where that of ECMAScript takes Unicode's spaces too. */
  private static final String SPACE = " \\t-\\r";

  private final String java;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private Patterns(String java) {
    this.java = java;
  }

  /** Returns a pattern that matches just the texts that the regex matches whole, if it can. */
  public static Optional<String> whole(String regex) {
    Patterns patterns = new Patterns(regex);
    return patterns.translate() ? Optional.of("^(?:" + patterns.out + ")$") : Optional.empty();
  }

  private boolean translate() {
    boolean repeatable = false;
    // For each open group, whether it only looks around. ECMAScript cannot repeat such a one.
    StringBuilder groups = new StringBuilder();
    while (at < java.length()) {
      int start = at;
      char c = java.charAt(at);
      if (copy(REPETITION)) {
        if (!repeatable) {
          return false;
        }
        repeatable = false;
      } else if (copy(GROUP)) {
        groups.append(at - start > 1 && java.charAt(at - 1) != ':' ? '=' : ':');
        repeatable = false;
      } else if ("|^$".indexOf(c) >= 0 || (c == ')' && !groups.isEmpty())) {
        repeatable = c == ')' && groups.charAt(groups.length() - 1) == ':';
        groups.setLength(groups.length() - (c == ')' ? 1 : 0));
        out.append(java.charAt(at++));
      } else if (c == '[' ? characterClass() : "(){".indexOf(c) < 0 && member(false)) {
        repeatable = true;
      } else {
        return false;
      }
    }
    return groups.isEmpty();
  }

  /** No nested classes, intersections, or bracket at the start. */
  private boolean characterClass() {
    int open = java.startsWith("[^", at) ? 2 : 1;
    out.append(java, at, at + open);
    at += open;
    int first = at;
    while (at < java.length() && java.charAt(at) != ']') {
      boolean set = isSet();
      if (!member(true)) {
        return false;
      }
      if (!set && java.startsWith("-", at) && !java.startsWith("-]", at)) {
        out.append(java.charAt(at++));
        if (at == java.length() || isSet() || !member(true)) {
          return false;
        }
      }
    }
    out.append(']');
    return at++ > first && at <= java.length();
  }

  private boolean isSet() {
    return at + 1 < java.length()
        && java.charAt(at) == '\\'
        && "dDwWsSpP".indexOf(java.charAt(at + 1)) >= 0;
  }

  /** Writes one character, or one set of them. */
  private boolean member(boolean inClass) {
    if (copy(ESCAPE)) {
      return true;
    } else if (inClass && (java.startsWith("[", at) || java.startsWith("&&", at))) {
      return false;
    }
    boolean escaped = java.charAt(at) == '\\';
    if (escaped && ++at == java.length()) {
      return false;
    }
    int c = java.codePointAt(at);
    at += Character.charCount(c);
    if (escaped && (c == 's' || (c == 'S' && !inClass))) {
      out.append(inClass ? SPACE : (c == 's' ? "[" : "[^") + SPACE + "]");
    } else if (escaped && Character.isLetterOrDigit(c)) {
      return false;
    } else {
      boolean special = inClass ? escaped && SYNTAX.indexOf(c) >= 0 : SYNTAX.indexOf(c) >= 0;
      boolean bare = !escaped && (c == '.' || c == '/');
      // A dash is no range where it opens or closes a class.
      boolean dash =
          inClass
              && c == '-'
              && (escaped || !(java.startsWith("]", at) || out.charAt(out.length() - 1) == '['));
      out.append((special && !bare) || dash ? "\\" : "").appendCodePoint(c);
    }
    return true;
  }

  private boolean copy(Pattern token) {
    Matcher matcher = token.matcher(java).region(at, java.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    out.append(matcher.group());
    at = matcher.end();
    return true;
  }
}
