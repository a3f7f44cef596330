package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.OK;
import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Response;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityHeadersTest {
  private static final String HSTS = "Strict-Transport-Security";

  @ParameterizedTest
  @ValueSource(strings = {"/", "/unknown"})
  void everyAnswerGetsTheDefaults(String path) {
    Response response = call(get(path).withServer("https", "a.test"), OK, new SecurityHeaders());
    assertThat(response.header(HSTS)).hasValue("max-age=31536000");
    assertThat(response.header("X-Frame-Options")).hasValue("DENY");
    assertThat(response.header("X-Content-Type-Options")).hasValue("nosniff");
    assertThat(response.header("Referrer-Policy")).hasValue("strict-origin-when-cross-origin");
    assertThat(response.header("Content-Security-Policy"))
        .hasValue("default-src 'self'; base-uri 'self'; object-src 'none'");
  }

  @Test
  void hstsGoesOnlyOverHttps() {
    SecurityHeaders headers = SecurityHeaders.builder().hsts(Duration.ofMinutes(1), true).build();
    assertThat(call(get("/"), OK, headers).header(HSTS)).isEmpty();
    assertThat(
            call(get("/", "X-Forwarded-Proto", "https"), OK, new ForwardedHeaders(), headers)
                .header(HSTS))
        .hasValue("max-age=60; includeSubDomains");
  }

  @Test
  void theBuilderAndTheResponseOverrideThem() {
    SecurityHeaders headers =
        SecurityHeaders.builder().frameOptions("SAMEORIGIN").without("referrer-policy").build();
    Response response =
        call(
            get("/"),
            r -> Response.noContent().withHeader("Content-Security-Policy", "sandbox"),
            headers);
    assertThat(response.header("X-Frame-Options")).hasValue("SAMEORIGIN");
    assertThat(response.header("Referrer-Policy")).isEmpty();
    assertThat(response.headers().all("Content-Security-Policy")).containsExactly("sandbox");
    assertThatThrownBy(() -> SecurityHeaders.builder().frameOptions("ALLOW-FROM x"))
        .hasMessageContaining("frame-ancestors");
  }
}
