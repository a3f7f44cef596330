package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.codec.Codecs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignedCookieTest {
  private static final byte[] KEY = "k".repeat(32).getBytes(UTF_8);
  private static final byte[] NEW_KEY = "n".repeat(32).getBytes(UTF_8);
  private static final Duration HOUR = Duration.ofHours(1);
  private static final SignedCookie<Long> USER =
      SignedCookie.of("user", Codecs.LONG, HOUR, KEY).withClock(at(0));

  private static Clock at(long seconds) {
    return Clock.fixed(Instant.ofEpochSecond(1_700_000_000 + seconds), ZoneOffset.UTC);
  }

  private static String pair(SetCookie cookie) {
    return cookie.header().split(";", -1)[0];
  }

  private static Request with(String cookies) {
    return Request.of(HttpMethod.GET, "/").withHeader("Cookie", cookies);
  }

  /** The signature was worked out with Python's hmac. Cookies that are out there depend on it. */
  @Test
  void theFormatIsFixed() {
    assertThat(USER.set(42L).header())
        .isEqualTo(
            "user=TgoSGgwTEzXElxIna55J4OMFV4_fSkvF_aGfwOIkCnU.1700003600.42; HttpOnly; Max-Age=3600; Path=/; SameSite=Lax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "a.b.c", "Saved; \"100%\" of café 😀", "%41"})
  void anyTextReadsBack(String text) {
    SignedCookie<String> message = SignedCookie.of("message", Codecs.STRING, HOUR, KEY);
    assertThat(message.read(with(pair(message.set(text))))).hasValue(text);
  }

  @Test
  void noChangedCharacterAndNoShorterTextCounts() {
    String pair = pair(USER.set(42L));
    for (int i = 0; i < pair.length(); i++) {
      assertThat(USER.read(with(pair.substring(0, i)))).isEmpty();
      for (char c : "09Az._".toCharArray()) {
        String changed = pair.substring(0, i) + c + pair.substring(i + 1);
        assertThat(USER.read(with(changed)).isPresent()).isEqualTo(changed.equals(pair));
      }
    }
  }

  @Test
  void theServerEndsItOnTime() {
    Request request = with(pair(USER.set(42L)));
    assertThat(USER.withClock(at(3599)).read(request)).hasValue(42L);
    assertThat(USER.withClock(at(3600)).read(request)).isEmpty();
  }

  @Test
  void aFormerKeyStillReadsAndNoLongerSigns() {
    SignedCookie<Long> rotated =
        SignedCookie.of("user", Codecs.LONG, HOUR, NEW_KEY, KEY).withClock(at(0));
    SignedCookie<Long> retired =
        SignedCookie.of("user", Codecs.LONG, HOUR, NEW_KEY).withClock(at(0));
    assertThat(rotated.read(with(pair(USER.set(1L))))).hasValue(1L);
    assertThat(retired.read(with(pair(USER.set(1L))))).isEmpty();
    assertThat(retired.read(with(pair(rotated.set(2L))))).hasValue(2L);
  }

  @Test
  void aValueCountsOnlyUnderItsOwnNameAndType() {
    SignedCookie<Long> basket = SignedCookie.of("basket", Codecs.LONG, HOUR, KEY);
    assertThat(USER.read(with(pair(basket.set(1L)).replace("basket", "user")))).isEmpty();
    assertThat(USER.read(with(pair(SignedCookie.of("user", Codecs.STRING, HOUR, KEY).set("ann")))))
        .isEmpty();
    assertThat(USER.read(with("user=junk; " + pair(USER.set(7L))))).hasValue(7L);
    assertThat(USER.clear().header()).startsWith("user=;").contains("Max-Age=0");
  }

  @Test
  void weakSettingsAreRefused() {
    assertThatThrownBy(() -> SignedCookie.of("a", Codecs.LONG, HOUR, KEY, new byte[31]))
        .hasMessage("a key has at least 32 random bytes, not 31");
    assertThatThrownBy(() -> SignedCookie.of("a", Codecs.LONG, Duration.ZERO, KEY))
        .hasMessageContaining("at least a second");
    assertThatThrownBy(() -> SignedCookie.of("a=b", Codecs.LONG, HOUR, KEY))
        .hasMessageContaining("not a cookie name");
  }
}
