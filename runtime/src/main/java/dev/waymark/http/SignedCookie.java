package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A cookie that the client can read but cannot change. Use it for a session or a flash message.
 * Immutable.
 *
 * <pre>{@code
 * SignedCookie<Long> session = SignedCookie.of("session", Codecs.LONG, Duration.ofDays(14), key);
 *
 * Response signedIn = Response.noContent().withCookie(session.set(42L));
 * Optional<Long> userId = session.read(request);
 * Response signedOut = Response.noContent().withCookie(session.clear());
 * }</pre>
 *
 * <p>An HMAC-SHA256 signs the name, the value and the expiry. The value is not encrypted, so put no
 * secret in it.
 *
 * @param <T> the type of its value
 */
public final class SignedCookie<T> {
  private static final String HMAC = "HmacSHA256";

  private final String name;
  private final Codec<T> codec;
  private final Duration lifetime;
  private final List<SecretKeySpec> keys;
  private final Clock clock;

  private SignedCookie(
      String name, Codec<T> codec, Duration lifetime, List<SecretKeySpec> keys, Clock clock) {
    this.name = name;
    this.codec = requireNonNull(codec, "codec");
    this.lifetime = lifetime;
    this.keys = keys;
    this.clock = requireNonNull(clock, "clock");
  }

  /**
   * Returns a cookie with this name, whose value the codec converts.
   *
   * @param lifetime how long a value stays valid after it is set; the server checks this too
   * @param key the signing key: at least 32 random bytes
   * @param formerKeys old keys, for key rotation; cookies that they signed stay valid
   * @throws IllegalArgumentException for an invalid name, a short key or a lifetime under a second
   */
  public static <T> SignedCookie<T> of(
      String name, Codec<T> codec, Duration lifetime, byte[] key, byte[]... formerKeys) {
    if (lifetime.toSeconds() < 1) {
      throw new IllegalArgumentException("a cookie lives for at least a second, not " + lifetime);
    }
    List<SecretKeySpec> keys = new ArrayList<>(List.of(spec(key)));
    for (byte[] former : formerKeys) {
      keys.add(spec(former));
    }
    SetCookie.clearing(name);
    return new SignedCookie<>(name, codec, lifetime, keys, Clock.systemUTC());
  }

  private static SecretKeySpec spec(byte[] key) {
    if (key.length < 32) {
      throw new IllegalArgumentException("a key has at least 32 random bytes, not " + key.length);
    }
    return new SecretKeySpec(key, HMAC);
  }

  /** Returns this cookie with another clock, for tests. */
  public SignedCookie<T> withClock(Clock clock) {
    return new SignedCookie<>(name, codec, lifetime, keys, clock);
  }

  /**
   * Returns a cookie with this value and its signature. Pass it to {@link Response#withCookie}:
   * this method sends nothing by itself.
   */
  public SetCookie set(T value) {
    long expiry = clock.instant().plus(lifetime).plusNanos(999_999_999).getEpochSecond();
    String signed = expiry + "." + codec.format(requireNonNull(value, "value"));
    return SetCookie.of(name, sign(keys.get(0), signed) + '.' + signed).withMaxAge(lifetime);
  }

  /**
   * Returns a cookie that deletes this one from the browser. Pass it to {@link
   * Response#withCookie}. A copy that someone has kept stays valid until it expires.
   */
  public SetCookie clear() {
    return SetCookie.clearing(name);
  }

  /**
   * Returns the value that the request carries. It is empty if the cookie is missing, was tampered
   * with, has expired, or is refused by the codec.
   */
  public Optional<T> read(Request request) {
    // Another path or a sibling host may have set a cookie of this name too.
    for (String text : Cookies.all(request.headers().all("Cookie"), name)) {
      String[] parts = text.split("\\.", 3);
      try {
        if (parts.length == 3
            && isSigned(parts[0], parts[1] + '.' + parts[2])
            && clock.instant().getEpochSecond() < Long.parseLong(parts[1])) {
          return Optional.of(codec.parse(parts[2]));
        }
      } catch (IllegalArgumentException e) {
        // The type has changed since the value was signed.
      }
    }
    return Optional.empty();
  }

  private boolean isSigned(String signature, String signed) {
    for (SecretKeySpec key : keys) {
      if (MessageDigest.isEqual(sign(key, signed).getBytes(UTF_8), signature.getBytes(UTF_8))) {
        return true;
      }
    }
    return false;
  }

  private String sign(SecretKeySpec key, String signed) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(key);
      // No name holds a "=", so no other cookie has this same message.
      byte[] signature = mac.doFinal((name + '=' + signed).getBytes(UTF_8));
      return Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }

  /** Names the cookie, and shows no key. */
  @Override
  public String toString() {
    return "SignedCookie[" + name + "]";
  }
}
