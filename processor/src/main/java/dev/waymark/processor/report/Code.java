package dev.waymark.processor.report;

import java.util.Locale;

/** The kind of an error or a warning. */
public sealed interface Code permits ErrorCode, WarningCode {
  String name();

  /** Returns the text, with a {@code %s} for each detail. */
  String format();

  /** Returns a name such as {@code waymark:unknown-variable}, as {@code SuppressWarnings} takes. */
  default String key() {
    return "waymark:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a tag such as {@code [waymark:unknown-variable]}. */
  default String tag() {
    return "[" + key() + "]";
  }

  /** Returns the whole text; the details fill its places. */
  default String message(Object... details) {
    return tag() + " " + String.format(Locale.ROOT, format(), details);
  }
}
