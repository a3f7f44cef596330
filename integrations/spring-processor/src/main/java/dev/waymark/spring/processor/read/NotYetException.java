package dev.waymark.spring.processor.read;

/** Another processor has yet to supply something, so the controller waits for a later round. */
public final class NotYetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotYetException() {
    super(null, null, false, false);
  }
}
