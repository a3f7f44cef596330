package dev.waymark.processor.report;

import dev.waymark.processor.model.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The errors that were found for one annotated type, in order. */
public final class Problems {
  /** One error. */
  public record Entry(Origin origin, String message) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Adds an error; the details fill the places in its text. */
  public void add(Origin origin, ErrorCode code, Object... details) {
    entries.add(new Entry(origin, code.message(details)));
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public int count() {
    return entries.size();
  }
}
