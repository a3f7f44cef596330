package dev.waymark.client;

import dev.waymark.client.internal.Checks;
import dev.waymark.client.internal.Threads;
import dev.waymark.http.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Says how often a generated client retries a failed call, with exponential backoff. Immutable.
 *
 * <pre>{@code
 * RetryPolicy patient =
 *     RetryPolicy.attempts(5).withBackOff(Duration.ofSeconds(1), Duration.ofMinutes(1));
 *
 * ClientConfig.of("https://api.example.com").withRetries(patient);
 * }</pre>
 *
 * <p>A call is retried after a failed connection, a timeout, or the status 429, 502, 503 or 504.
 * POST and PATCH are retried only {@linkplain #withAllMethods if you ask}. A call whose body is a
 * stream is never retried.
 */
public final class RetryPolicy {
  private static final Set<Integer> PASSING = Set.of(429, 502, 503, 504);

  private final int attempts;
  private final Duration firstDelay;
  private final Duration maxDelay;
  private final boolean allMethods;

  private RetryPolicy(int attempts, Duration firstDelay, Duration maxDelay, boolean allMethods) {
    this.attempts = attempts;
    this.firstDelay = firstDelay;
    this.maxDelay = maxDelay;
    this.allMethods = allMethods;
  }

  /** Returns a policy that never retries. */
  public static RetryPolicy none() {
    return attempts(1);
  }

  /**
   * Returns a policy with this many attempts, the first one included. The delay between them grows
   * from 100 milliseconds to 10 seconds.
   *
   * @throws IllegalArgumentException unless the number is positive
   */
  public static RetryPolicy attempts(int attempts) {
    return new RetryPolicy(
        Checks.positive(attempts, "the number of attempts"),
        Duration.ofMillis(100),
        Duration.ofSeconds(10),
        false);
  }

  /**
   * Returns a copy with other delays. The delay starts at {@code first}, and doubles with each
   * attempt up to {@code max}. Random jitter shortens each delay by up to half.
   *
   * <p>The client also waits as long as a {@code Retry-After} header asks. If that is longer than
   * {@code max}, the call fails at once.
   *
   * @throws IllegalArgumentException unless {@code first} is positive and at most {@code max}
   */
  public RetryPolicy withBackOff(Duration first, Duration max) {
    if (Checks.positive(first, "the first delay").compareTo(max) > 0) {
      throw new IllegalArgumentException(
          "the first delay " + first + " exceeds the longest, " + max);
    }
    return new RetryPolicy(attempts, first, max, allMethods);
  }

  /** Returns a copy that retries POST and PATCH too. The server may then process one call twice. */
  public RetryPolicy withAllMethods() {
    return new RetryPolicy(attempts, firstDelay, maxDelay, true);
  }

  /** Returns the wait after an attempt, counted from 1, that got a response; empty to stop. */
  public Optional<Duration> delayAfter(int attempt, ClientRequest request, Response response) {
    if (!PASSING.contains(response.status())) {
      return Optional.empty();
    }
    Duration asked =
        response.header("Retry-After").map(RetryPolicy::retryAfter).orElse(Duration.ZERO);
    return backOff(attempt, request)
        .filter(unused -> asked.compareTo(maxDelay) <= 0)
        .map(own -> own.compareTo(asked) > 0 ? own : asked);
  }

  /** Returns the wait after an attempt, counted from 1, that got no response; empty to stop. */
  public Optional<Duration> delayAfter(
      int attempt, ClientRequest request, ClientException failure) {
    return failure.reason() == ClientException.Reason.CONNECTION
            || failure.reason() == ClientException.Reason.TIMEOUT
        ? backOff(attempt, request)
        : Optional.empty();
  }

  private Optional<Duration> backOff(int attempt, ClientRequest request) {
    if (attempt >= attempts
        || !(allMethods || request.method().isIdempotent())
        || request.body().length().isEmpty()) {
      return Optional.empty();
    }
    double nanos =
        Math.min(
            Threads.nanos(firstDelay) * Math.pow(2, attempt - 1), (double) Threads.nanos(maxDelay));
    return Optional.of(
        Duration.ofNanos((long) (nanos * ThreadLocalRandom.current().nextDouble(0.5, 1))));
  }

  /** Reads seconds or a date. Anything else asks for nothing. */
  private static Duration retryAfter(String text) {
    if (text.matches("[0-9]+")) {
      return Duration.ofSeconds(text.length() > 18 ? Long.MAX_VALUE : Long.parseLong(text));
    }
    try {
      return Duration.between(
          Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
