package dev.waymark.internal;

/**
 * A built-in codec's refusal. It adds nothing to what the codec says it expects, and it has no
 * stack trace, since a client can cause thousands in one request.
 */
public final class Unexpected extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Unexpected(String expected) {
    super("expected " + expected);
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
