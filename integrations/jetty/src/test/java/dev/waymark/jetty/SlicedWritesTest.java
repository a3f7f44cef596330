package dev.waymark.jetty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Response;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlicedWritesTest {
  private static long nativeBytes() {
    return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
        .mapToLong(BufferPoolMXBean::getMemoryUsed)
        .sum();
  }

  @Test
  void aLargeBodyArrivesWholeWithItsLengthAndLeavesNoNativeCopyBehind() throws IOException {
    String text =
        IntStream.range(0, 1_000_000).mapToObj(i -> i + " ").collect(Collectors.joining());
    try (JettyServer server = JettyServer.start(request -> Response.text(text), 0)) {
      long before = nativeBytes();
      String[] answer = Wire.ask(server, "GET /").split("\r\n\r\n", 2);
      assertThat(answer[0]).contains("Content-Length: " + text.length());
      assertThat(answer[1].equals(text)).isTrue();
      assertThat(nativeBytes() - before).isLessThan(text.length() / 2);
    }
  }
}
