package dev.waymark.processor.report;

/**
 * Every warning. Code that compiled with a release still compiles, so what is found in such code
 * later is a warning. A constant's name gives its tag, and its text says what is wrong and then how
 * to fix it. {@code docs/errors.md} has a row for each.
 */
public enum WarningCode implements Code {
  // Annotations that do nothing.
  IGNORED_ANNOTATION("@%s has no effect here: %s. Move or remove it."),

  // Handlers.
  OPAQUE_RESULT("%s would be sent as JSON, which shows %s. %s.");

  private final String format;

  WarningCode(String format) {
    this.format = format;
  }

  @Override
  public String format() {
    return format;
  }
}
