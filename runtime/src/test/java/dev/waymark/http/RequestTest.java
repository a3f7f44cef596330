package dev.waymark.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
  private static final Request GET = Request.of(HttpMethod.GET, "/");

  private static RequestBody chunked(int size) {
    return RequestBody.of(new ByteArrayInputStream(new byte[size]), -1);
  }

  @Test
  void theTargetIsKeptAsItWasSent() {
    Request request = Request.of(HttpMethod.GET, "/a%2Fb/../c?q=|&token=s#top");
    assertThat(request.encodedPath()).isEqualTo("/a%2Fb/../c");
    assertThat(request.encodedQuery()).isEqualTo("q=|&token=s");
    assertThat(request.toString()).doesNotContain("token");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "/a\r\nb", "/a?\0"})
  void aBadTargetIsRefused(String target) {
    assertThatThrownBy(() -> GET.withTarget(target)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "shop", "/shop/", "//other.test", "/\\other.test", "/a?b", "/a b"})
  void aBasePathCannotLeadOffTheSite(String path) {
    assertThatThrownBy(() -> GET.withBasePath(path)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theContextIsTypedAndTheLatestValueWins() {
    Request request = GET.with(String.class, "a").with(String.class, "b");
    assertThat(request.context(String.class)).isEqualTo("b");
    assertThat(request.findContext(CharSequence.class)).isEmpty();
    assertThatThrownBy(() -> request.without(String.class).context(String.class))
        .hasMessageContaining("java.lang.String");
  }

  @ParameterizedTest
  @CsvSource({
    "http, a.test, http://a.test, false", "http, A.test:80, http://a.test, false",
    "http, a.test, https://a.test, false", "https, a.test:443, https://a.test, false",
    "https, a.test, http://a.test, true", "http, a.test, http://a.test:81, true",
    "http, a.test:80, https://a.test, true", "http, a.test, http://a.test.evil.test, true",
    "http, a.test, null, true"
  })
  void anOriginIsComparedWithTheSite(
      String scheme, String authority, String origin, boolean cross) {
    assertThat(GET.withServer(scheme, authority).withHeader("Origin", origin).isCrossOrigin())
        .isEqualTo(cross);
  }

  @Test
  void aBufferedBodyCanBeReadAgainAndAStreamedOneCannot() {
    RequestBody buffered = chunked(3);
    assertThat(buffered.bytes()).hasSize(3);
    assertThat(buffered.stream()).hasBinaryContent(new byte[3]);
    RequestBody streamed = chunked(3);
    assertThat(streamed.stream()).hasBinaryContent(new byte[3]);
    assertThatThrownBy(streamed::bytes).hasMessage("the request body was already streamed");
  }

  @Test
  void theBufferLimitLeavesStreamsAlone() {
    assertThatThrownBy(chunked(4).withBufferLimit(3)::bytes)
        .hasMessage("413 The body is larger than the limit of 3 bytes.");
    assertThat(chunked(4).withBufferLimit(3).stream()).hasBinaryContent(new byte[4]);
  }

  @Test
  void textThatIsNotUtf8IsA400() {
    assertThatThrownBy(RequestBody.of(new byte[] {(byte) 0xE9})::text)
        .hasMessage("400 The body is not UTF-8, and its Content-Type declares no other charset.");
  }

  @ParameterizedTest
  @CsvSource({"same-origin, false", "same-site, true", "cross-site, true", "none, true"})
  void aPageThatHidesItsOriginIsAtHomeIfItsBrowserSaysSo(String site, boolean cross) {
    Request request = GET.withHeader("Origin", "null").withHeader("Sec-Fetch-Site", site);
    assertThat(request.isCrossOrigin()).isEqualTo(cross);
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0, 3, 4, 5, 6, 9000})
  void aBodyIsAllOfItsStreamWhateverLengthItDeclares(long declared) {
    RequestBody body =
        RequestBody.of(new ByteArrayInputStream(new byte[] {1, 2, 3, 4, 5}), declared);

    assertThat(body.bytes()).containsExactly(1, 2, 3, 4, 5);
  }
}
