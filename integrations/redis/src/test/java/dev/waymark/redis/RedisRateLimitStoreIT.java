package dev.waymark.redis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import dev.waymark.middleware.RateLimit;
import dev.waymark.middleware.RateLimitStore;
import dev.waymark.redis.RedisRateLimitStore.WhenDown;
import dev.waymark.routing.Router;
import io.lettuce.core.RedisClient;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RedisRateLimitStoreIT {
  private static final Duration HOUR = Duration.ofHours(1);

  private RedisProcess redis;
  private RedisClient client;

  @BeforeEach
  void start() throws IOException {
    redis = new RedisProcess();
    client = RedisClient.create(redis.uri());
  }

  @AfterEach
  void stop() {
    client.shutdown();
    redis.close();
  }

  /** The timeout is long, so that a busy machine does not pass for an outage. */
  private RedisRateLimitStore.Builder store() {
    return RedisRateLimitStore.builder(redis.uri()).timeout(Duration.ofSeconds(30));
  }

  private static Router limited(int limit, RateLimitStore store) {
    return Router.builder()
        .use(RateLimit.builder(limit, HOUR).store(store).build())
        .route(HttpMethod.GET, "/", request -> Response.text("ok"))
        .build();
  }

  private static String statuses(Router router, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "" + router.handle(Request.of(HttpMethod.GET, "/")).status())
        .collect(joining(" "));
  }

  @Test
  void twoServersShareOneLimitExactlyUnderConcurrentRequests() {
    try (RedisRateLimitStore first = store().connect();
        RedisRateLimitStore second = store().connect();
        JettyServer a = JettyServer.start(limited(20, first), 0);
        JettyServer b = JettyServer.start(limited(20, second), 0)) {
      HttpClient http = HttpClient.newHttpClient();
      List<CompletableFuture<HttpResponse<Void>>> sent = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        URI uri = URI.create((i % 2 == 0 ? a : b).uri() + "/");
        sent.add(
            http.sendAsync(
                HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.discarding()));
      }
      List<HttpResponse<Void>> answers = sent.stream().map(CompletableFuture::join).toList();
      assertThat(answers).filteredOn(answer -> answer.statusCode() == 200).hasSize(20);
      assertThat(answers)
          .filteredOn(answer -> answer.statusCode() == 429)
          .hasSize(80)
          .allSatisfy(
              answer ->
                  assertThat(answer.headers().firstValueAsLong("Retry-After").orElseThrow())
                      .isBetween(1L, 180L));
    }
  }

  @Test
  void aKeyHoldsATimeOfRedisAndExpiresWhenItsBucketIsFull() {
    RedisCommands<String, String> commands = client.connect().sync();
    try (RedisRateLimitStore store = store().keyPrefix("shop:").connect()) {
      long before = micros(commands.time());
      assertThat(store.acquire("a", 1, HOUR)).isZero();
      long after = micros(commands.time());
      assertThat(Long.parseLong(commands.get("shop:a")) - 3_600_000_000L).isBetween(before, after);
      assertThat(commands.pttl("shop:a")).isBetween(1L, HOUR.toMillis());
      assertThat(store.acquire("a", 1, HOUR)).isPositive();
      assertThat(store.acquire("b", 1, HOUR)).isZero();

      commands.set("shop:a", Long.toString(before));
      assertThat(store.acquire("a", 1, HOUR)).as("refilled").isZero();
    }
  }

  private static long micros(List<String> time) {
    return Long.parseLong(time.get(0)) * 1_000_000 + Long.parseLong(time.get(1));
  }

  @Test
  void aFlushedScriptIsSentAgain() {
    try (RedisRateLimitStore store = store().connect()) {
      Router router = limited(2, store);
      assertThat(statuses(router, 1)).isEqualTo("200");
      client.connect().sync().scriptFlush();
      assertThat(statuses(router, 2)).isEqualTo("200 429");
      assertThat(store.isUp()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"LIMIT_LOCALLY, 200 200 429", "ALLOW, 200 200 200", "REFUSE, 503 503 503"})
  void anOutageGetsTheStatedBehaviourAndEnds(WhenDown whenDown, String expected) throws Exception {
    try (RedisRateLimitStore store = store().whenDown(whenDown).connect()) {
      Router router = limited(2, store);
      assertThat(statuses(router, 3)).isEqualTo("200 200 429");
      redis.stop();
      assertThat(statuses(router, 3)).isEqualTo(expected);
      assertThat(store.isUp()).isFalse();
      redis.start();
      awaitUp(store);
      assertThat(statuses(router, 3)).isEqualTo("200 200 429");
    }
  }

  @Test
  void aStoreStartsWithoutRedisAndFindsItLater() throws Exception {
    redis.stop();
    try (RedisRateLimitStore store = store().connect()) {
      assertThat(store.isUp()).isFalse();
      assertThat(statuses(limited(1, store), 2)).isEqualTo("200 429");
      redis.start();
      awaitUp(store);
      assertThat(store.acquire("a", 1, HOUR)).isZero();
      assertThat(client.connect().sync().exists("waymark:rate:a")).isOne();
    }
  }

  @Test
  void aRedisThatHangsCountsAsDown() {
    try (RedisRateLimitStore store =
        store().timeout(Duration.ofMillis(100)).whenDown(WhenDown.REFUSE).connect()) {
      assertThat(store.isUp()).isTrue();
      client.connect().sync().clientPause(HOUR.toMillis());
      assertThat(statuses(limited(5, store), 2)).isEqualTo("503 503");
    }
  }

  private static void awaitUp(RedisRateLimitStore store) throws InterruptedException {
    while (!store.isUp()) {
      Thread.sleep(20);
    }
  }
}
