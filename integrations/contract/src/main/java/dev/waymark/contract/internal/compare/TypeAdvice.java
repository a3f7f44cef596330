package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.ValueSpec;

/** What to say when the type of a variable or a key has changed. */
final class TypeAdvice {
  private TypeAdvice() {}

  /** Returns how to keep the links. Only an enum has a way of its own. */
  static String remedy(ValueSpec type, ValueSpec later, String otherwise) {
    if (type.basic() == BasicType.ENUM && later.exact()) {
      return "restore the constant: Spring reads only its exact name";
    }
    return type.basic() == BasicType.ENUM && later.basic() == BasicType.ENUM
        ? "restore the constant, or give its name to another with @WireName(value = ..., aliases = ...)"
        : otherwise;
  }

  /** Returns why a change to or from a custom type cannot be judged. */
  static String doubt(ValueSpec type, ValueSpec later) {
    return "only your code knows which text "
        + (later.isCustom() ? later : type)
        + " reads; if it is as before, accept the change";
  }
}
