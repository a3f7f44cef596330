package dev.waymark.maven;

/** A lock file or manifest that cannot be used. The message names the cause and the fix. */
final class ContractException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ContractException(String message) {
    super(message);
  }
}
