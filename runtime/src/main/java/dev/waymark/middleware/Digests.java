package dev.waymark.middleware;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;

/** Short names for long content. */
final class Digests {
  private Digests() {}

  /** Returns 144 bits of SHA-256, as 24 characters that are safe in a URL. */
  static String of(ByteBuffer bytes) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(bytes);
      return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(digest.digest(), 18));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
