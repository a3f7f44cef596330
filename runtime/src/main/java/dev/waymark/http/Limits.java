package dev.waymark.http;

/**
 * The maximum sizes of a request: of its URL, headers, body and uploaded files. Immutable.
 *
 * <pre>{@code
 * Router.builder().limits(Limits.defaults().withBufferedBodyBytes(1024 * 1024));
 * }</pre>
 *
 * <p>A request that exceeds a limit gets an error that names the limit. Each {@code with} method
 * throws an {@code IllegalArgumentException} for a limit below 1. To lower the body limit for one
 * route, use the middleware {@code BodyLimit}.
 */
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
   * Returns the default limits.
   *
   * <ul>
   *   <li>The path and query may have 16 KiB, with 2,000 query parameters.
   *   <li>The headers may have 32 KiB.
   *   <li>A buffered body may have 10 MiB.
   *   <li>A multipart form may have 1,000 parts, 100 MiB for each file, and 256 MiB in all.
   * </ul>
   */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns the maximum size of the path and query together. A longer URL gets a 414. */
  public int targetBytes() {
    return targetBytes;
  }

  /**
   * Returns the maximum number of key-value pairs in a query or a form body. It also limits the
   * elements of a form's comma-separated lists. A request with more gets a 400.
   */
  public int queryPairs() {
    return queryPairs;
  }

  /** Returns the maximum size of all header lines together. A request with more gets a 431. */
  public int headerBytes() {
    return headerBytes;
  }

  /**
   * Returns the maximum size of a body that is read into memory, such as JSON. A larger one gets a
   * 413. It does not apply to a body that is read as a stream.
   */
  public int bufferedBodyBytes() {
    return bufferedBodyBytes;
  }

  /**
   * Returns the maximum number of fields and files in a multipart form. A form with more gets a
   * 413.
   */
  public int multipartParts() {
    return multipartParts;
  }

  /** Returns the maximum size of one {@link Upload}. A larger file gets a 413. */
  public long uploadBytes() {
    return uploadBytes;
  }

  /**
   * Returns the maximum size of a whole multipart form. A larger one gets a 413. The form's text
   * fields are held in memory, so {@link #bufferedBodyBytes()} limits them too.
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
