package dev.waymark.http;

/** How large a request may be. Past a limit the answer is a quick refusal that names it. */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(16 * 1024, 2000, 32 * 1024, 10 * 1024 * 1024);

  private final int targetBytes;
  private final int queryPairs;
  private final int headerBytes;
  private final int bufferedBodyBytes;

  private Limits(int targetBytes, int queryPairs, int headerBytes, int bufferedBodyBytes) {
    if (targetBytes < 1 || queryPairs < 1 || headerBytes < 1 || bufferedBodyBytes < 1) {
      throw new IllegalArgumentException("a limit must be positive");
    }
    this.targetBytes = targetBytes;
    this.queryPairs = queryPairs;
    this.headerBytes = headerBytes;
    this.bufferedBodyBytes = bufferedBodyBytes;
  }

  /** Returns 16 KiB of target, 2,000 query pairs, 32 KiB of headers and 10 MiB of buffered body. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns the limit for the path and query together; past it, 414. */
  public int targetBytes() {
    return targetBytes;
  }

  /**
   * Returns the limit for the pairs of a query or a form body, and for the elements of a form's
   * comma-separated lists; past it, 400.
   */
  public int queryPairs() {
    return queryPairs;
  }

  /** Returns the limit for all header lines together; past it, 431. */
  public int headerBytes() {
    return headerBytes;
  }

  /** Returns the limit for a body that is read whole; past it, 413. A streamed body has none. */
  public int bufferedBodyBytes() {
    return bufferedBodyBytes;
  }

  /** Returns these limits with another {@link #targetBytes()}. */
  public Limits withTargetBytes(int limit) {
    return new Limits(limit, queryPairs, headerBytes, bufferedBodyBytes);
  }

  /** Returns these limits with another {@link #queryPairs()}. */
  public Limits withQueryPairs(int limit) {
    return new Limits(targetBytes, limit, headerBytes, bufferedBodyBytes);
  }

  /** Returns these limits with another {@link #headerBytes()}. */
  public Limits withHeaderBytes(int limit) {
    return new Limits(targetBytes, queryPairs, limit, bufferedBodyBytes);
  }

  /** Returns these limits with another {@link #bufferedBodyBytes()}. */
  public Limits withBufferedBodyBytes(int limit) {
    return new Limits(targetBytes, queryPairs, headerBytes, limit);
  }
}
