package dev.waymark.contract.internal.file;

/** A lock or manifest that cannot be used. The message names the cause; the caller adds the fix. */
public final class UnreadableFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the file, as far as the fix depends on it. */
  public enum Damage {
    MALFORMED,
    MERGE_CONFLICT,
    NEWER_FORMAT
  }

  private final Damage damage;

  UnreadableFileException(String message) {
    this(Damage.MALFORMED, message);
  }

  UnreadableFileException(Damage damage, String message) {
    super(message);
    this.damage = damage;
  }

  public Damage damage() {
    return damage;
  }
}
