package dev.waymark.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the filter must do besides, in every container. */
abstract class FilterSuite extends AdapterSuite {
  static final String FORM = "Content-Type: application/x-www-form-urlencoded";

  FilterSuite(String base) {
    super(base);
  }

  /** Asks a container with other settings, and stops it. */
  String askAnother(Containers.Running other, String line) throws Exception {
    Containers.Running own = server;
    server = other;
    try {
      return ask(line);
    } finally {
      server = own;
      other.stop().close();
    }
  }

  @Test
  void anUnknownPathGoesDownTheChainUntouched() throws IOException {
    assertThat(post("/old", "a=1&b=2", FORM, ORIGIN))
        .endsWith("legacy POST a=1&b=2")
        .doesNotContain("Access-Control");
    assertThat(ask("OPTIONS /old", ORIGIN, "Access-Control-Request-Method: GET"))
        .endsWith("legacy OPTIONS ");
    assertThat(ask("PROPFIND /old")).endsWith("legacy PROPFIND ");
    assertThat(ask("GET /site")).startsWith("HTTP/1.1 200");
    assertThat(preRouted).contains("/site").doesNotContain("/old");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/x/../site",
        "/site;x",
        "/files/../site",
        "/files/%2e%2e/site",
        "/files/..;/site",
        "/files/.;x/a",
        "/files/..;/..%3B1",
        "/value/a;b"
      })
  void aPathThatTheContainerTidiesReachesNoHandler(String path) throws IOException {
    assertThat(ask("GET " + path)).matches("(?s)HTTP/1.1 400.*|.*legacy GET ");
  }

  @Test
  void aForwardReachesTheRouter() throws IOException {
    assertThat(ask("GET /forward?a=1")).contains("forwarded a=1");
  }

  @Test
  void headersOfAnEarlierFilterStayUnlessTheResponseHasItsOwn() throws IOException {
    assertThat(ask("GET /headers", "Earlier: headers"))
        .contains(
            "Set-Cookie: session=1",
            "Set-Cookie: a=1",
            "X-Frame-Options: DENY",
            "Cache-Control: private")
        .doesNotContain("no-store");
    assertThat(ask("GET /stream/fail-early", "Earlier: headers"))
        .startsWith("HTTP/1.1 500")
        .containsOnlyOnce("session=1")
        .contains("DENY");
  }

  @Test
  void aFormThatAnEarlierFilterReadIsWrittenAgain() throws IOException {
    assertThat(
            post(
                "/buffer?a=query&z&tag[]=a|b",
                "a=caf%C3%A9&a=x+y",
                FORM,
                "Earlier: utf-8 parameter"))
        .endsWith("got a=caf%C3%A9&a=x+y");
  }

  @Test
  void aFormThatAnEarlierFilterReadIsWrittenAgainInItsOwnCharset() throws IOException {
    assertThat(post("/buffer", "a=caf%E9", FORM + "; charset=ISO-8859-1", "Earlier: parameter"))
        .endsWith("got a=caf%E9");
  }

  @Test
  void aBodyThatIsLostIsAnErrorAndNotAnEmptyOne() throws IOException {
    assertThat(post("/buffer", "text", "Earlier: drain")).startsWith("HTTP/1.1 500");
    assertThat(post("/buffer", "a=caf%C3%A9", FORM, "Earlier: parameter"))
        .startsWith("HTTP/1.1 500");
  }

  @Test
  void aWebSocketRouteSaysThatItIsNotServed() throws IOException {
    assertThat(
            ask(
                "GET /socket",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="))
        .startsWith("HTTP/1.1 501")
        .contains("servlet container");
  }
}
