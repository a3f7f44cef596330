package dev.waymark.internal.template;

import java.util.regex.Pattern;

/**
 * What a template has between two slashes. All text is plain, never escaped.
 *
 * @param prefix the text before the variable; for a literal, all of it
 * @param name the variable; empty for a literal
 * @param regex the constraint, or empty
 */
public record Segment(Kind kind, String prefix, String name, String regex, String suffix) {
  /** The kinds, in the order of their precedence. */
  public enum Kind {
    LITERAL,
    MIXED,
    CONSTRAINED,
    PLAIN,
    REST
  }

  /** Whether a decoded value may stand in a path at all. Clients resolve dot segments away. */
  public static boolean isValue(String text) {
    return !text.isEmpty() && !text.equals(".") && !text.equals("..") && text.indexOf(0) < 0;
  }

  /** Whether a decoded value meets a constraint. */
  public static boolean fits(Pattern constraint, String text) {
    try {
      return constraint.matcher(text).matches();
    } catch (StackOverflowError e) {
      // java.util.regex recurses for each repetition of a group, and a client picks the length.
      return false;
    }
  }

  /** Returns text that is equal for two segments just if they differ in no more than the name. */
  public String shape() {
    return kind == Kind.LITERAL
        ? prefix
        : prefix
            + (kind == Kind.REST ? "{*" : "{")
            + (regex.isEmpty() ? "" : ":" + regex)
            + "}"
            + suffix;
  }

  /**
   * Orders the variable segments at one position as the router tries them. Within a kind, more
   * literal text goes first, then a constraint, and then the alphabet decides, so that the order of
   * declaration never does.
   */
  public static int comparePrecedence(Segment a, Segment b) {
    int order = a.kind.compareTo(b.kind);
    if (order == 0) {
      order = b.prefix.length() + b.suffix.length() - a.prefix.length() - a.suffix.length();
    }
    if (order == 0) {
      order = Boolean.compare(a.regex.isEmpty(), b.regex.isEmpty());
    }
    return order != 0 ? order : a.shape().compareTo(b.shape());
  }
}
