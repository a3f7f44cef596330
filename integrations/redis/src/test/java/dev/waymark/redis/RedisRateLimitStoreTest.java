package dev.waymark.redis;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedisRateLimitStoreTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "http://:hunter2@localhost", "redis://:hunter2 @localhost"})
  void aBadUriIsRefusedWithoutItsPassword(String uri) {
    assertThatThrownBy(() -> RedisRateLimitStore.builder(uri))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("not a Redis URI; write redis://host:port")
        .hasNoCause();
  }

  @Test
  void sentinelIsRefusedAtOnce() {
    assertThatThrownBy(() -> RedisRateLimitStore.builder("redis-sentinel://127.0.0.1#main"))
        .hasMessageStartingWith("Sentinel is not supported");
  }
}
