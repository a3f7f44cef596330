package dev.waymark.contract;

import java.util.List;

/**
 * What a command of {@link UrlContract} has to say.
 *
 * @param status how the command ended
 * @param text the result, or the cause of a failure with its fix; it may have several lines
 * @param warnings the breaks that {@code lock} has accepted, and the requests between whose
 *     handlers Spring cannot choose
 */
public record Report(Status status, String text, List<String> warnings) {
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

  /** Copies the warnings. */
  public Report {
    warnings = List.copyOf(warnings);
  }

  Report(Status status, String text) {
    this(status, text, List.of());
  }
}
