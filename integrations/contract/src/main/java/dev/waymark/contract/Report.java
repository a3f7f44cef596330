package dev.waymark.contract;

import java.util.List;

/** The outcome of a command of {@link UrlContract}, with the text to show the user. Immutable. */
public final class Report {
  /** How a command ended. */
  public enum Status {
    /** The command did its work, and no link breaks. */
    OK,
    /** A locked link would break, or the lock had to be current and is not. */
    FAILED,
    /** The lock or a manifest is missing or cannot be read. Nothing was written. */
    UNUSABLE,
    /** There is neither an application nor a lock, as in a module of plain library code. */
    NO_APPLICATION
  }

  private final Status status;
  private final String text;
  private final List<String> warnings;

  Report(Status status, String text, List<String> warnings) {
    this.status = status;
    this.text = text;
    this.warnings = List.copyOf(warnings);
  }

  Report(Status status, String text) {
    this(status, text, List.of());
  }

  /** Returns how the command ended. */
  public Status status() {
    return status;
  }

  /** Returns the result, or the cause of a failure with its fix. It may have several lines. */
  public String text() {
    return text;
  }

  /**
   * Returns the warnings. {@link UrlContract#lock} gives one for each break that it accepts. Every
   * command gives one for each request that two Spring handlers match equally well.
   */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return status + ": " + text;
  }
}
