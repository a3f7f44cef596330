package dev.waymark.client.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventParserTest {
  private static List<String> read(String stream) throws IOException {
    List<String> events = new ArrayList<>();
    EventParser parser = new EventParser("0", 40, (id, data) -> events.add(id + "=" + data));
    parser.write(stream.getBytes(UTF_8));
    parser.finish();
    return events;
  }

  static Stream<Arguments> streams() {
    return Stream.of(
        arguments("data:a\ndata:  é\n\n", List.of("0=a\n é")),
        arguments("\uFEFFdata: a\r\n\r\ndata: b\r\r", List.of("0=a", "0=b")),
        arguments("data\n\ndata\ndata\n\n", List.of("0=", "0=\n")),
        arguments("id: 1\n\ndata: a\n\nid\ndata: b\n\n", List.of("1=a", "=b")),
        arguments("id: \0\nData: x\ndata : x\ndata: a:b\n\n", List.of("0=a:b")),
        arguments("event: added\ndata: a\n\nevent: message\ndata: b\n\n", List.of("0=a", "0=b")),
        arguments("event: ping\n\ndata: a\n\n", List.of("0=a")),
        arguments(": beat\n".repeat(100) + "data: a\n\n".repeat(2), List.of("0=a", "0=a")));
  }

  @ParameterizedTest
  @MethodSource("streams")
  void readsAsABrowserDoes(String stream, List<String> events) throws IOException {
    assertThat(read(stream)).isEqualTo(events);
  }

  @ParameterizedTest
  @ValueSource(strings = {"data: a", "data: a\n", "data: a\n\n: broken off"})
  void anEndWithinAnEventIsNoCleanOne(String stream) {
    assertThatThrownBy(() -> read(stream)).isInstanceOf(EOFException.class);
  }

  @Test
  void neitherALineNorAnEventGrowsPastTheLimit() {
    for (String stream : List.of(":".repeat(41), "data\n".repeat(9))) {
      assertThatThrownBy(() -> read(stream)).isInstanceOf(EventParser.TooLargeException.class);
    }
  }
}
