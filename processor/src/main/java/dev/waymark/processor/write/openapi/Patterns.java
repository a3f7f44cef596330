package dev.waymark.processor.write.openapi;

import java.util.regex.Pattern;

/** Tells which Java regexes can be a schema's {@code pattern}, which is one of ECMAScript. */
final class Patterns {
  /** An escaped backslash or other punctuation, which is just a character. */
  private static final Pattern LITERAL = Pattern.compile("\\\\\\p{Punct}");

  /** Most escaped letters, nested classes, flags, atomic groups and possessive repetition. */
  private static final Pattern JAVA_ONLY =
      Pattern.compile("\\\\[^dDwWtnr]|&&|\\[[^\\]]*\\[|\\[\\^?\\]|\\(\\?[^:=!]|[*+?}]\\+");

  private Patterns() {}

  /** It errs towards no: a pattern that is left out refuses no valid value. */
  static boolean isPortable(String regex) {
    return !JAVA_ONLY.matcher(LITERAL.matcher(regex).replaceAll("x")).find();
  }
}
