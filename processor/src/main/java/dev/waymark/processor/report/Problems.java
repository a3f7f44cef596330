package dev.waymark.processor.report;

import dev.waymark.processor.model.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The errors and warnings that were found for one annotated type, in order. */
public final class Problems {
  /** One error or warning. */
  public record Entry(Origin origin, Code code, String message) {}

  private final List<Entry> entries = new ArrayList<>();
  private int errors;

  /** Adds an error; the details fill the places in its text. */
  public void add(Origin origin, ErrorCode code, Object... details) {
    entries.add(new Entry(origin, code, code.message(details)));
    errors++;
  }

  /** Adds a warning, which keeps no file from being written. */
  public void warn(Origin origin, WarningCode code, Object... details) {
    entries.add(new Entry(origin, code, code.message(details)));
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Whether there is neither an error nor a warning. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the number of errors. Warnings do not count. */
  public int count() {
    return errors;
  }
}
