package dev.waymark.internal.template;

import dev.waymark.internal.Quoting;

/** A template is invalid. The message says how to fix it. */
public final class TemplateException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong; the processor has an error tag for each. */
  public enum Fault {
    SYNTAX,
    REGEX,
    DOT_SEGMENT,
    QUERY_OR_FRAGMENT,
    REPEATED_VARIABLE
  }

  private final Fault fault;

  TemplateException(Fault fault, String template, String problem) {
    super("the template " + Quoting.brief(template) + " " + problem);
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
