package dev.waymark.client;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when a call of a generated client gives no result. {@link #reason()} says why. For an
 * error status, the exception is a {@link StatusException}.
 *
 * <p>The message names the route by its template. It has none of the call's arguments.
 */
@SuppressWarnings("exports")
public sealed class ClientException extends RuntimeException permits StatusException {
  private static final long serialVersionUID = 1;

  /** Why a call failed. */
  public enum Reason {
    /** The server answered with a failure; the exception is a {@link StatusException}. */
    STATUS,
    /**
     * The connection failed or broke, or a streamed body could not be read. The server may still
     * have processed the request.
     */
    CONNECTION,
    /** The response was not complete in time. The server may still have processed the request. */
    TIMEOUT,
    /** The body of the response was over the size limit. */
    TOO_LARGE,
    /**
     * The response does not fit the method's return type, as when the body is empty or is other
     * JSON.
     */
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
