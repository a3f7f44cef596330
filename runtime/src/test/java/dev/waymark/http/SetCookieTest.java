package dev.waymark.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.codec.Codecs;
import dev.waymark.http.SetCookie.SameSite;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetCookieTest {
  private static final SetCookie A = SetCookie.of("a", "1");

  private static Request sending(String cookies) {
    return Request.of(HttpMethod.GET, "/").withHeader("Cookie", cookies);
  }

  private static String pair(SetCookie cookie) {
    return cookie.header().split(";", 2)[0];
  }

  @Test
  void theDefaultsAreSafeAndEachAttributeCanBeSet() {
    SetCookie full =
        A.withPath("/shop")
            .withDomain("a.test")
            .withMaxAge(Duration.ofMillis(1500))
            .withExpires(Instant.parse("2030-01-02T03:04:05Z"))
            .withHttpOnly(false)
            .withSecure(true)
            .withSameSite(SameSite.STRICT)
            .withPartitioned(true);
    assertThat(
            Response.of(200)
                .withCookie(A)
                .withCookie(full)
                .withCookie(SetCookie.clearing("b"))
                .headers()
                .all("Set-Cookie"))
        .containsExactly(
            "a=1; HttpOnly; Path=/; SameSite=Lax",
            "a=1; Domain=a.test; Expires=Wed, 02 Jan 2030 03:04:05 GMT; Max-Age=2; Partitioned; Path=/shop; SameSite=Strict; Secure",
            "b=; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; Max-Age=0; Path=/; SameSite=Lax");
  }

  @Test
  void secureIsWrittenWhereBrowsersDemandIt() {
    assertThat(
            List.of(
                A.withSameSite(SameSite.NONE).withSecure(false),
                A.withPartitioned(true),
                SetCookie.of("__Secure-a", ""),
                SetCookie.of("__Http-a", ""),
                SetCookie.of("__Host-Http-a", ""),
                SetCookie.clearing("__host-a")))
        .allSatisfy(cookie -> assertThat(cookie.header()).endsWith("; Secure"));
  }

  @Test
  void whatABrowserWouldDropOrMisreadIsRefused() {
    Map<String, Runnable> cases =
        Map.of(
            "not a cookie name", () -> SetCookie.of("a=b", ""),
            "at most 4096", () -> SetCookie.of("a", " ".repeat(1366)),
            "lone surrogate", () -> SetCookie.of("a", "\uD83C"),
            "no semicolon", () -> A.withPath("/; Domain=evil.test"),
            "with no port", () -> A.withDomain("a.test:80"),
            "negative", () -> A.withMaxAge(Duration.ofSeconds(-1)),
            "with a domain", () -> SetCookie.of("__Host-a", "").withDomain("a.test"),
            "a path other", () -> SetCookie.of("__Host-a", "").withPath("/a"));
    cases.forEach(
        (message, action) ->
            assertThatThrownBy(action::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
  }

  @Property(seed = "2", tries = 500)
  void anyTextIsReadBack(@ForAll @StringLength(max = 200) String text) {
    String pair = pair(SetCookie.of("a", text));
    assertThat(pair).matches("a=[!-~&&[^\",;\\\\]]*");
    assertThat(sending("aa=0; " + pair + "; a=later").cookie("a")).hasValue(text);
  }

  @Test
  void aTypedValueGoesThroughItsCodec() {
    assertThat(sending(pair(SetCookie.of("n", -7, Codecs.INT))).cookie("n", Codecs.INT))
        .hasValue(-7);
    assertThat(sending("n=").cookie("n", Codecs.INT)).isEmpty();
    assertThatThrownBy(() -> sending("n=x").cookie("n", Codecs.INT))
        .isInstanceOf(HttpException.class)
        .hasMessageStartingWith("400 The cookie n is not ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x; a = 1 ;b | 1",
        "a=\"q\" | q",
        "a=b=c | b=c",
        "a=100% | 100%",
        "a=%E9 | %E9",
        "j={\"k; a=1 | 1"
      })
  void cookiesOfOtherSoftwareAreTolerated(String header, String value) {
    assertThat(sending(header).cookie("a")).hasValue(value);
  }

  @Property(seed = "3", tries = 500)
  void noNoiseHidesALaterCookie(@ForAll("noise") String noise) {
    assertThat(sending(noise + "; z=1").cookie("z")).hasValue("1");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("a=;\"% ,\\F\u00ff").ofMaxLength(40);
  }

  @Test
  void anHttpCookieCannotBeShownToScripts() {
    for (String name : List.of("__Http-a", "__host-http-a")) {
      assertThatThrownBy(() -> SetCookie.of(name, "").withHttpOnly(false))
          .hasMessage("browsers drop cookie " + name + " without HttpOnly");
    }
  }
}
