package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.sentBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.middleware.ForwardedHeaders.Source;
import dev.waymark.routing.Router;
import dev.waymark.uri.Host;
import java.util.EnumSet;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardedHeadersTest {
  private static final String PROXIES = "10.0.0.0/8";
  private static final ForwardedHeaders USUAL = new ForwardedHeaders(PROXIES);
  private static final ForwardedHeaders STANDARD =
      new ForwardedHeaders(Set.of(Source.FORWARDED), PROXIES);
  private static final ForwardedHeaders ALL_X =
      new ForwardedHeaders(EnumSet.complementOf(EnumSet.of(Source.FORWARDED)), PROXIES);
  private static final Handler SITE =
      r -> Response.text(Host.of(r.clientAddress().getAddress()).text() + " " + r.base());

  private static String seen(ForwardedHeaders middleware, String... headers) {
    return call(sentBy("10.0.0.1", headers), SITE, middleware).bodyText();
  }

  @Test
  void onlyListedProxiesAndChosenHeadersAreBelieved() {
    String[] headers = {
      "X-Forwarded-For",
      "192.0.2.1",
      "X-Forwarded-Proto",
      "https",
      "X-Forwarded-Host",
      "a.test",
      "X-Forwarded-Port",
      "8443",
      "X-Forwarded-Prefix",
      "/shop/",
      "Forwarded",
      "for=192.0.2.2;host=b.test"
    };
    assertThat(seen(USUAL, headers)).isEqualTo("192.0.2.1 https://a.test");
    assertThat(seen(ALL_X, headers)).isEqualTo("192.0.2.1 https://a.test:8443/shop");
    assertThat(seen(STANDARD, headers)).isEqualTo("192.0.2.2 http://b.test");
    assertThat(call(sentBy("192.0.2.9", headers), SITE, ALL_X, STANDARD).bodyText())
        .isEqualTo("192.0.2.9 http://localhost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "198.51.100.6, 192.0.2.1, 10.0.0.2 | 192.0.2.1",
        "10.0.0.3, 10.0.0.2 | 10.0.0.3",
        "192.0.2.1:4711 | 192.0.2.1",
        "2001:db8::1 | 2001:db8::1",
        "[2001:db8::1]:80 | 2001:db8::1",
        "192.0.2.1, unknown, 10.0.0.2 | 10.0.0.2",
        "localhost | 10.0.0.1"
      })
  void theClientIsTheLastAddressThatIsNoProxy(String chain, String client) {
    assertThat(seen(USUAL, "X-Forwarded-For", chain)).isEqualTo(client + " http://localhost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "For=\"[2001:db8::1]:80\";Proto=HTTPS;Host=\"a.test:443\" | 2001:db8::1 https://a.test",
        "for=10.0.0.9;host=evil.test, for=192.0.2.1;proto=https;host=a.test, for=10.0.0.2;proto=http | 192.0.2.1 https://a.test",
        "for=192.0.2.1;host=\"a\\\",for=10.0.0.9;x=\" | 192.0.2.1 http://localhost",
        "for=192.0.2.7, for=_hidden;proto=https | 10.0.0.1 https://localhost",
        "for=192.0.2.1;for=192.0.2.2 | 10.0.0.1 http://localhost"
      })
  void theStandardHeaderIsReadHopByHop(String header, String site) {
    assertThat(seen(STANDARD, "Forwarded", header)).isEqualTo(site);
  }

  @ParameterizedTest
  @CsvSource({
    "Proto, javascript",
    "Host, a.test/path",
    "Host, user@a.test",
    "Host, [:::]",
    "Host, a.test:99999",
    "Port, x",
    "Prefix, //evil.test",
    "Prefix, /\\evil.test",
    "Prefix, shop"
  })
  void aMalformedValueChangesNothing(String name, String value) {
    assertThat(seen(ALL_X, "X-Forwarded-" + name, value)).isEqualTo("10.0.0.1 http://localhost");
  }

  @Test
  void aRedirectGoesUnderThePrefix() {
    Router router =
        Router.builder().preRouting(ALL_X).route(HttpMethod.GET, "/a", Calls.OK).build();
    assertThat(
            router
                .handle(sentBy("10.0.0.1", "X-Forwarded-Prefix", "/shop").withTarget("/a/"))
                .header("Location"))
        .hasValue("/shop/a");
  }

  @Test
  void twoChainsCannotBothBeBelieved() {
    assertThatThrownBy(() -> new ForwardedHeaders(EnumSet.allOf(Source.class), PROXIES))
        .hasMessageContaining("could forge");
  }

  @Property(seed = "4", tries = 500)
  void nothingThatTheClientSendsOutranksItsProxy(@ForAll("noise") String noise) {
    assertThat(seen(STANDARD, "Forwarded", noise + ", for=\"192.0.2.1\";host=a.test"))
        .isEqualTo("192.0.2.1 http://a.test");
    assertThat(seen(USUAL, "X-Forwarded-For", noise, "X-Forwarded-For", "192.0.2.1"))
        .startsWith("192.0.2.1 ");
  }

  @Property(seed = "5", tries = 500)
  void anyValueGivesAValidBase(@ForAll("noise") String noise) {
    assertThat(seen(STANDARD, "Forwarded", noise)).contains(" http://");
    assertThat(
            seen(
                ALL_X,
                "X-Forwarded-For",
                noise,
                "X-Forwarded-Host",
                noise,
                "X-Forwarded-Port",
                noise,
                "X-Forwarded-Prefix",
                noise))
        .contains(" http://");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "for=",
            "host=",
            "10.0.0.9",
            "\"",
            "\\",
            ",",
            ";",
            ":",
            "[",
            "]",
            "::1",
            "/",
            "%",
            " ",
            "\u00ff",
            "80")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }
}
