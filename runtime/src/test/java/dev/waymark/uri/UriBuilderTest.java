package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.codec.Codecs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UriBuilderTest {
  private static final Uri FULL = Uri.parse("http://u:p@h:1/a?q#f");

  static Stream<Arguments> changes() {
    return Stream.of(
        arguments(FULL.withScheme("ws"), "ws://u:p@h:1/a?q#f"),
        arguments(FULL.withScheme(null), "//u:p@h:1/a?q#f"),
        arguments(FULL.withAuthority(null), "http:/a?q#f"),
        arguments(FULL.withAuthority(Authority.parse("x")), "http://x/a?q#f"),
        arguments(FULL.withUser("a:@"), "http://a%3A%40:p@h:1/a?q#f"),
        arguments(FULL.withUser(null), "http://h:1/a?q#f"),
        arguments(FULL.withPassword(null), "http://u@h:1/a?q#f"),
        arguments(FULL.withHost("x/@é"), "http://u:p@x%2F%40%C3%A9:1/a?q#f"),
        arguments(FULL.withHost("0::1"), "http://u:p@[::1]:1/a?q#f"),
        arguments(FULL.withPort(0), "http://u:p@h:0/a?q#f"),
        arguments(FULL.withoutPort(), "http://u:p@h/a?q#f"),
        arguments(FULL.withPath("x/y?%"), "http://u:p@h:1/x/y%3F%25?q#f"),
        arguments(FULL.withSegments(List.of("a/b", "")), "http://u:p@h:1/a%2Fb/?q#f"),
        arguments(FULL.withQuery("a=b c&d#"), "http://u:p@h:1/a?a=b%20c&d%23#f"),
        arguments(FULL.withQuery(null), "http://u:p@h:1/a#f"),
        arguments(FULL.withParameter("a", "b+c"), "http://u:p@h:1/a?q&a=b%2Bc#f"),
        arguments(FULL.withoutParameter("q"), "http://u:p@h:1/a#f"),
        arguments(FULL.withFragment("#"), "http://u:p@h:1/a?q#%23"),
        arguments(FULL.withFragment(null), "http://u:p@h:1/a?q"),
        arguments(Uri.parse("//h").withPassword("p"), "//:p@h"),
        arguments(Uri.parse("x:a:b").withScheme(null), "./a:b"),
        arguments(Uri.parse("//h//evil.test").withAuthority(null), "/.//evil.test"),
        arguments(Uri.parse("/a/").toBuilder().addSegment("b").addSegment("c").build(), "/a/b/c"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changesOneComponent(Uri changed, String expected) {
    assertThat(changed).hasToString(expected);
  }

  @Test
  void refusesWhatCannotBeWritten() {
    assertThatThrownBy(() -> FULL.withScheme("a://b"))
        .hasMessageContaining("invalid scheme at index 1");
    assertThatThrownBy(() -> FULL.withScheme("")).hasMessageContaining("invalid scheme");
    assertThatThrownBy(() -> FULL.withHost("h:80")).hasMessageContaining("invalid host");
    assertThatThrownBy(() -> FULL.withPort(65536)).hasMessageContaining("0 to 65535");
    assertThatThrownBy(() -> FULL.withFragment("\ud800")).hasMessageContaining("lone surrogate");
    assertThatThrownBy(() -> FULL.withSegments(List.of("..")))
        .hasMessageContaining("a step in the path");
    assertThatThrownBy(() -> Uri.builder().encodedPath("/a?b"))
        .hasMessageContaining("invalid path");
    assertThatThrownBy(() -> Uri.builder().encodedQuery("a#b"))
        .hasMessageContaining("invalid query");
    assertThatThrownBy(() -> Uri.builder().encodedFragment("%"))
        .hasMessageContaining("invalid fragment");
    assertThatThrownBy(() -> Uri.parse("/a").withUser("u")).hasMessageContaining("needs a host");
  }

  @Test
  void typedValuesGoThroughACodec() {
    Uri uri =
        Uri.builder()
            .addSegment(Uri.parse("a/b"), Codecs.URI)
            .addParameter("n", -7, Codecs.INT)
            .fragment(true, Codecs.BOOLEAN)
            .build();
    assertThat(uri).hasToString("/a%2Fb?n=-7#true");
    assertThat(uri.segment(0, Codecs.URI)).isEqualTo(Uri.parse("a/b"));
    assertThat(uri.parameters().first("n", Codecs.INT)).contains(-7);
    assertThat(
            uri.parameters()
                .with("n", 1, Codecs.INT)
                .withAdded("n", 2, Codecs.INT)
                .all("n", Codecs.INT))
        .containsExactly(1, 2);
    assertThat(uri.fragment(Codecs.BOOLEAN)).contains(true);
    assertThatThrownBy(() -> uri.fragment(Codecs.INT)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anEmptySegmentCannotShiftThePath() {
    assertThatThrownBy(() -> Uri.builder().path("/users").addSegment(""))
        .hasMessageStartingWith("a segment cannot be empty");
  }
}
