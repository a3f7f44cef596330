package dev.waymark.http;

/** How large a request may be. Past a limit the answer is a quick refusal that names it. */
public final class Limits {
  private static final Limits DEFAULTS =
      new Limits(16 * 1024, 2000, 32 * 1024, 10 * 1024 * 1024, 1000, 100L << 20, 256L << 20);

  private final int targetBytes;
  private final int queryPairs;
  private final int headerBytes;
  private final int bufferedBodyBytes;
  private final int multipartParts;
  private final long uploadBytes;
  private final long multipartBytes;

  private Limits(
      int targetBytes,
      int queryPairs,
      int headerBytes,
      int bufferedBodyBytes,
      int multipartParts,
      long uploadBytes,
      long multipartBytes) {
    if (targetBytes < 1
        || queryPairs < 1
        || headerBytes < 1
        || bufferedBodyBytes < 1
        || multipartParts < 1
        || uploadBytes < 1
        || multipartBytes < 1) {
      throw new IllegalArgumentException("a limit must be positive");
    }
    this.targetBytes = targetBytes;
    this.queryPairs = queryPairs;
    this.headerBytes = headerBytes;
    this.bufferedBodyBytes = bufferedBodyBytes;
    this.multipartParts = multipartParts;
    this.uploadBytes = uploadBytes;
    this.multipartBytes = multipartBytes;
  }

  /**
   * Returns 16 KiB of target, 2,000 query pairs, 32 KiB of headers and 10 MiB of buffered body. A
   * multipart form may have 1,000 parts, 100 MiB a file and 256 MiB in all.
   */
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

  /** Returns the limit for the fields and files of a multipart form; past it, 413. */
  public int multipartParts() {
    return multipartParts;
  }

  /** Returns the limit for one {@link Upload}; past it, 413. */
  public long uploadBytes() {
    return uploadBytes;
  }

  /**
   * Returns the limit for a whole multipart form; past it, 413. Its text is held in memory, so
   * {@link #bufferedBodyBytes()} limits that too.
   */
  public long multipartBytes() {
    return multipartBytes;
  }

  /** Returns these limits with another {@link #targetBytes()}. */
  public Limits withTargetBytes(int limit) {
    return new Limits(
        limit,
        queryPairs,
        headerBytes,
        bufferedBodyBytes,
        multipartParts,
        uploadBytes,
        multipartBytes);
  }

  /** Returns these limits with another {@link #queryPairs()}. */
  public Limits withQueryPairs(int limit) {
    return new Limits(
        targetBytes,
        limit,
        headerBytes,
        bufferedBodyBytes,
        multipartParts,
        uploadBytes,
        multipartBytes);
  }

  /** Returns these limits with another {@link #headerBytes()}. */
  public Limits withHeaderBytes(int limit) {
    return new Limits(
        targetBytes,
        queryPairs,
        limit,
        bufferedBodyBytes,
        multipartParts,
        uploadBytes,
        multipartBytes);
  }

  /** Returns these limits with another {@link #bufferedBodyBytes()}. */
  public Limits withBufferedBodyBytes(int limit) {
    return new Limits(
        targetBytes, queryPairs, headerBytes, limit, multipartParts, uploadBytes, multipartBytes);
  }

  /** Returns these limits with another {@link #multipartParts()}. */
  public Limits withMultipartParts(int limit) {
    return new Limits(
        targetBytes,
        queryPairs,
        headerBytes,
        bufferedBodyBytes,
        limit,
        uploadBytes,
        multipartBytes);
  }

  /** Returns these limits with another {@link #uploadBytes()}. */
  public Limits withUploadBytes(long limit) {
    return new Limits(
        targetBytes,
        queryPairs,
        headerBytes,
        bufferedBodyBytes,
        multipartParts,
        limit,
        multipartBytes);
  }

  /** Returns these limits with another {@link #multipartBytes()}. */
  public Limits withMultipartBytes(long limit) {
    return new Limits(
        targetBytes,
        queryPairs,
        headerBytes,
        bufferedBodyBytes,
        multipartParts,
        uploadBytes,
        limit);
  }
}
