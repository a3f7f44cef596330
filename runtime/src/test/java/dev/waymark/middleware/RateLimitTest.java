package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.OK;
import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.get;
import static dev.waymark.middleware.Calls.sentBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateLimitTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  // Near the end of the range, since System.nanoTime may wrap.
  private long now = Long.MAX_VALUE - 1000;

  private RateLimit.Builder perMinute(int limit) {
    return RateLimit.builder(limit, MINUTE).store(new MemoryBuckets(100, () -> now));
  }

  private static String answers(RateLimit limit, Request... requests) {
    return Stream.of(requests)
        .map(request -> call(request, OK, limit))
        .map(
            response ->
                response.status() + response.header("Retry-After").map(s -> "/" + s).orElse(""))
        .collect(joining(" "));
  }

  @Test
  void aBurstIsAllowedAndTheBucketRefillsEvenly() {
    RateLimit limit = perMinute(3).build();
    Request request = get("/");
    assertThat(answers(limit, request, request, request, request, request))
        .isEqualTo("200 200 200 429/20 429/20");
    now += Duration.ofMillis(19_999).toNanos();
    assertThat(answers(limit, request)).isEqualTo("429/1");
    now += Duration.ofMillis(1).toNanos();
    assertThat(answers(limit, request, request)).isEqualTo("200 429/20");
    now += Duration.ofDays(1).toNanos();
    assertThat(answers(limit, request, request, request, request)).isEqualTo("200 200 200 429/20");
  }

  @Test
  void clientsAreToldApartByAddressOrIpv6Network() {
    assertThat(
            answers(
                perMinute(1).build(),
                sentBy("192.0.2.1"),
                sentBy("192.0.2.2"),
                sentBy("2001:db8::1"),
                sentBy("2001:db8::2"),
                sentBy("2001:db8:0:1::1")))
        .isEqualTo("200 200 200 429/60 200");
  }

  @Test
  void aCustomKeyOfAnyLengthIsKeptShort() {
    List<String> keys = new ArrayList<>();
    RateLimitStore memory = new MemoryBuckets(10, () -> now);
    RateLimit limit =
        RateLimit.builder(1, MINUTE)
            .name("api")
            .key(request -> request.header("Key").orElse(""))
            .store(
                (key, count, period) -> {
                  keys.add(key);
                  return memory.acquire(key, count, period);
                })
            .build();
    Request first = get("/", "Key", "k".repeat(9000) + 1);
    assertThat(answers(limit, first, get("/", "Key", "k".repeat(9000) + 2), first))
        .isEqualTo("200 200 429/60");
    assertThat(keys).allSatisfy(key -> assertThat(key).startsWith("api:").hasSizeLessThan(100));
  }

  @Test
  void preflightsDoNotCount() {
    assertThat(answers(perMinute(1).build(), Calls.preflight(), get("/"), Calls.preflight()))
        .isEqualTo("204 200 204");
  }

  @Test
  void aFloodOfKeysPushesOutTheIdleOnesAndNotTheBusyOne() {
    RateLimitStore store = new MemoryBuckets(10, () -> now);
    store.acquire("busy", 1, MINUTE);
    for (int i = 0; i < 1000; i++) {
      store.acquire("key" + i, 1, MINUTE);
      assertThat(store.acquire("busy", 1, MINUTE)).isPositive();
    }
    assertThat(store.acquire("key991", 1, MINUTE)).isPositive();
    assertThat(store.acquire("key990", 1, MINUTE)).isZero();
  }

  @Test
  void concurrentRequestsNeverExceedTheLimit() {
    RateLimit limit = new RateLimit(500, Duration.ofDays(366));
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .filter(i -> call(get("/"), OK, limit).status() == 200))
        .hasSize(500);
  }

  @ParameterizedTest
  @CsvSource({"0, PT1S", "1, PT0S", "1, PT-1S", "1, P400D", "2000000, PT1S"})
  void anImpossibleRateIsRefused(int limit, Duration period) {
    assertThatThrownBy(() -> new RateLimit(limit, period)).hasMessageStartingWith("a rate is from");
  }
}
