package dev.waymark.spring.processor.read;

/** A handler, or one of its paths, can get no link. */
final class UnlinkableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String reason;
  final String fix;

  UnlinkableException(String reason, String fix) {
    super(reason, null, false, false);
    this.reason = reason;
    this.fix = fix;
  }
}
