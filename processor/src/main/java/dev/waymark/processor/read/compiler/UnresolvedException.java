package dev.waymark.processor.read.compiler;

import dev.waymark.processor.model.Origin;

/**
 * Something is not there yet. Another processor may supply it, so reading waits for a later round.
 */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Origin origin;

  UnresolvedException(Origin origin, String what) {
    super(what, null, false, false);
    this.origin = origin;
  }

  public Origin origin() {
    return origin;
  }
}
