package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.uri.Uri;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic of retries and of the rate limit, with no waiting. */
class PacingTest {
  private static final ClientRequest GET =
      new ClientRequest(
          HttpMethod.GET,
          "/",
          Uri.parse("https://a.test/"),
          Headers.of(),
          RequestBody.of(new byte[0]));
  private static final RetryPolicy POLICY =
      RetryPolicy.attempts(100).withBackOff(Duration.ofSeconds(1), Duration.ofMinutes(1));

  private static Optional<Duration> after(String retryAfter) {
    return POLICY.delayAfter(1, GET, Response.of(503).withHeader("Retry-After", retryAfter));
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 2000", "3, 4000", "7, 60000", "99, 60000"})
  void theDelayDoublesUpToItsLimit(int attempt, long millis) {
    assertThat(POLICY.delayAfter(attempt, GET, Response.of(502)).orElseThrow().toMillis())
        .isBetween(millis / 2, millis);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 400, 404, 500})
  void aStatusThatWillNotPassIsNotRetried(int status) {
    assertThat(POLICY.delayAfter(1, GET, Response.of(status))).isEmpty();
  }

  @Test
  void retryAfterIsSecondsOrADate() {
    assertThat(after("60")).contains(Duration.ofMinutes(1));
    assertThat(after("61")).isEmpty();
    assertThat(after("9".repeat(30))).isEmpty();
    assertThat(after("Fri, 01 Jan 2100 00:00:00 GMT")).isEmpty();
    assertThat(after("Sun, 06 Nov 1994 08:49:37 GMT").orElseThrow().toMillis())
        .isBetween(500L, 1000L);
    assertThat(after("soon").orElseThrow().toMillis()).isBetween(500L, 1000L);
  }

  @Test
  void theRateLimitAllowsABurstThenSpacesRequestsAndSavesUpNoMore() {
    AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
    Throttle throttle = new Throttle(2, Duration.ofSeconds(1), now::get);
    assertThat(Stream.generate(throttle::book).limit(4).map(Duration::toMillis))
        .containsExactly(0L, 0L, 500L, 1000L);

    now.addAndGet(Duration.ofHours(1).toNanos());
    assertThat(Stream.generate(throttle::book).limit(3).map(Duration::toMillis))
        .containsExactly(0L, 0L, 500L);
  }
}
