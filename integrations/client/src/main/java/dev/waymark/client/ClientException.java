package dev.waymark.client;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A call that gave no result. The message names the route by its template, with no values. */
@SuppressWarnings("exports")
public sealed class ClientException extends RuntimeException permits StatusException {
  private static final long serialVersionUID = 1;

  /** Why a call failed. */
  public enum Reason {
    /** The server answered with a failure; the exception is a {@link StatusException}. */
    STATUS,
    /**
     * There was no connection, it broke, or a streamed body could not be read. The server may have
     * acted.
     */
    CONNECTION,
    /** The response was not complete in time. The server may have acted. */
    TIMEOUT,
    /** The body of the response was over the size limit. */
    TOO_LARGE,
    /** The response was not what the method returns: it was empty, no JSON, or other JSON. */
    UNREADABLE,
    /** The waiting thread was interrupted. Its flag is set again, and the call is cancelled. */
    INTERRUPTED
  }

  private final Reason reason;

  /** Makes an exception, as a client or an {@link Interceptor} does. */
  public ClientException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = requireNonNull(reason, "reason");
  }

  /** Returns why the call failed. */
  public final Reason reason() {
    return reason;
  }
}
