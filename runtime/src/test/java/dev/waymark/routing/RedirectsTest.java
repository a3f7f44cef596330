package dev.waymark.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectsTest {
  @Test
  void aPreRoutingHaltRedirectsBeneathTheBaseThatAnEarlierStepSet() {
    Router router =
        Router.builder()
            .preRouting(
                (request, next) -> next.handle(request.withBasePath("/shop")),
                (request, next) -> Response.seeOther(Link.parse("/sign-in")))
            .build();
    assertThat(router.handle(Request.of(HttpMethod.GET, "/")).header("Location"))
        .hasValue("/shop/sign-in");
  }

  @ParameterizedTest
  @CsvSource({
    "/p/{id:[0-9]+}/{slug}, /p/{slug}/{id}, /p/tea/1, 308",
    "/p/{id:[0-9]+}/{slug}, /p/{slug}/{id}, /p/tea/cup, 404",
    "/p/{slug}/{id}, /p/{id:[0-9]+}/{slug}, /p/1/2, 404",
    "/p/{id:[0-9]+}, /old/{id}, /old/tea, 404",
    "/p/{name}, /p/{name}.html, /p/tea.html, 308",
    "/p/{name}, /p/{name}.html, /p/tea.html.html, 404"
  })
  void aFormerTemplateRedirectsOnlyToAHandler(String now, String former, String path, int status) {
    RouteDefinition route =
        RouteDefinition.of(HttpMethod.GET, now, request -> Response.noContent());
    Router router = Router.builder().route(route).route(route.formerly(former)).build();
    assertThat(router.handle(Request.of(HttpMethod.GET, path)).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a",
        "?a",
        "//other.test",
        " //other.test",
        "https://a.test/",
        "/../a",
        "/a/%2e."
      })
  void textThatCouldLeaveTheSiteIsNoLink(String text) {
    assertThatThrownBy(() -> Link.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "/s?q=a|b, /s?q=a%7Cb",
    "/\\other.test, /%5Cother.test",
    "/\t/other.test, /%09/other.test"
  })
  void whatBrowsersSendOrMisreadIsEscaped(String text, String link) {
    assertThat(Link.parse(text)).hasToString(link);
  }
}
