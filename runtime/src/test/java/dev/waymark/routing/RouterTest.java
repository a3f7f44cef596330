package dev.waymark.routing;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.HEAD;
import static dev.waymark.http.HttpMethod.OPTIONS;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouterTest {
  private static final Handler TEMPLATE =
      request -> Response.text(request.template().orElseThrow());
  private static final List<String> OVERLAPPING =
      List.of(
          "/page/2",
          "/page/{n}.json",
          "/page/v{n}.json",
          "/page/{n:\\d+}",
          "/page/{n}",
          "/page/{*rest}",
          "/{a}/{b}",
          "/{a}/{b}/edit",
          "/page/2/only",
          "/{a}/x/y/z",
          "/");

  private static Response get(Router router, String target) {
    return router.handle(Request.of(GET, target));
  }

  private static Router.Builder serving(String... templates) {
    Router.Builder builder = Router.builder();
    for (String template : templates) {
      builder.route(GET, template, TEMPLATE);
    }
    return builder;
  }

  @ParameterizedTest
  @CsvSource({
    "/page/2, /page/2",
    "/p%61ge/%32, /page/2",
    "/page/2.json, /page/{n}.json",
    "/page/v2.json, /page/v{n}.json",
    "/page/v.json, /page/{n}.json",
    "/page/.json, /page/{n}",
    "/page/3, /page/{n:\\d+}",
    "/page/x, /page/{n}",
    "/page/a%2Fb, /page/{n}",
    "/page/2/edit, /page/{*rest}",
    "/page/2/only, /page/2/only",
    "/other/2, /{a}/{b}",
    "/other/x/edit, /{a}/{b}/edit",
    "/, /"
  })
  void precedenceHoldsInAnyOrderOfDeclaration(String path, String winner) {
    Random random = new Random(1);
    List<String> templates = new ArrayList<>(OVERLAPPING);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(templates, random);
      Router router = serving(templates.toArray(String[]::new)).build();
      assertThat(get(router, path).bodyText()).isEqualTo(winner);
    }
  }

  @Test
  void backtracksOutOfALiteralThatLacksTheMethod() {
    Router router = serving("/gists/public").route(DELETE, "/gists/{id}", TEMPLATE).build();
    assertThat(router.handle(Request.of(DELETE, "/gists/public")).bodyText())
        .isEqualTo("/gists/{id}");
    Response wrong = router.handle(Request.of(POST, "/gists/public"));
    assertThat(wrong.status()).isEqualTo(405);
    assertThat(wrong.header("Allow")).contains("GET, HEAD, DELETE, OPTIONS");
  }

  @ParameterizedTest
  @CsvSource({
    "a+b%20c, a+b c",
    "a%2Fb, a/b",
    "%252F, %2F",
    "100%, 100%",
    "a;b, a;b",
    "..., ...",
    "é, é"
  })
  void decodesAValueOnce(String sent, String value) {
    Router router =
        Router.builder()
            .route(
                GET, "/x/{v}", request -> Response.text(request.route().orElseThrow().value("v")))
            .build();
    assertThat(get(router, "/x/" + sent).bodyText()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/x/..",
        "/x/%2e",
        "/x/%2E%2e",
        "/x/a%00",
        "/x/%E9",
        "/x/%ED%A0%80",
        "/x/%C0%AF",
        "/r/a/../b",
        "/r/a//b",
        "/r",
        "/r/"
      })
  void whatNoLinkCouldHoldIsNotFound(String path) {
    assertThat(get(serving("/x/{v}", "/r/{*rest}").build(), path).status()).isEqualTo(404);
  }

  @Test
  void answersHeadAndOptions() {
    Router router = serving("/abc").build();
    Response head = router.handle(Request.of(HEAD, "/abc"));
    assertThat(head.header("Content-Length")).contains("4");
    assertThat(head.bodyText()).isEmpty();
    Response options = router.handle(Request.of(OPTIONS, "/abc"));
    assertThat(options.status()).isEqualTo(204);
    assertThat(options.header("Allow")).contains("GET, HEAD, OPTIONS");
  }

  @ParameterizedTest
  @CsvSource({
    "/a/?x=1|2, /a?x=1%7C2",
    "/dir, /dir/",
    "/\\other.test/, /%5Cother.test",
    "/%2Fx/, /%2Fx"
  })
  void redirectsTheOtherTrailingSlash(String target, String location) {
    Response response = get(serving("/{one:[^d].*}", "/dir/").build(), target);
    assertThat(response.status()).isEqualTo(308);
    assertThat(response.header("Location")).contains(location);
  }

  @ParameterizedTest
  @ValueSource(strings = {"//other.test/", "//other.test", "///", "//"})
  void neverRedirectsOffTheSite(String target) {
    assertThat(get(serving("/", "/{a}", "/{a}/{b}", "/{*all}").build(), target).status())
        .isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({"STRICT, 404", "ACCEPT, 200", "REDIRECT, 308"})
  void theTrailingSlashIsAChoice(TrailingSlash choice, int status) {
    assertThat(get(serving("/a").trailingSlash(choice).build(), "/a/").status()).isEqualTo(status);
  }

  @Test
  void aRedirectStaysUnderTheBasePath() {
    Response response = serving("/a").build().handle(Request.of(GET, "/a/").withBasePath("/shop"));
    assertThat(response.header("Location")).contains("/shop/a");
  }

  @Test
  void refusesTwoRoutesOfOneShape() {
    assertThatThrownBy(() -> serving("/v/{key}", "/v/{id}").build())
        .hasMessageContainingAll("/v/{key}", "/v/{id}");
  }

  @Test
  void aConstraintThatOverflowsTheStackIsNoMatch() {
    Router router =
        serving("/{v:(a|b)+}").limits(Limits.defaults().withTargetBytes(1 << 20)).build();
    assertThat(get(router, "/" + "ab".repeat(200_000)).status()).isEqualTo(404);
  }

  @Test
  void refusesWhatIsPastALimitAndNamesIt() {
    Router router =
        serving("/a").route(POST, "/a", request -> Response.text(request.body().text())).build();
    Map<Request, String> refusals =
        Map.of(
            Request.of(GET, "/a?" + "x".repeat(16_382)), "414.*16384",
            Request.of(GET, "/a?" + "x&".repeat(2001)), "400.*2000",
            Request.of(GET, "/a").withHeader("A", "x".repeat(32_768)), "431.*32768",
            Request.of(POST, "/a").withBody("text/plain", "x".repeat((10 << 20) + 1)),
                "413.*10485760");
    refusals.forEach(
        (request, body) -> assertThat(router.handle(request).bodyText()).containsPattern(body));
    assertThat(get(router, "/a?" + "x".repeat(16_381)).status()).isEqualTo(200);
    assertThat(get(router, "/a?" + "x&".repeat(2000)).status()).isEqualTo(200);
  }

  @Test
  void aPathIsKnownUnderAnyMethodAndUnlessStrictWithTheOtherSlash() {
    Router.Builder builder =
        Router.builder().route(HttpMethod.POST, "/a/{b}", request -> Response.noContent());
    Router router = builder.build();
    assertThat(List.of("/a/x", "/a/x/", "/%61/x%2Fy")).allMatch(router::knows);
    assertThat(List.of("", "*", "xa/x", "/a", "/a/x//", "/a/..", "/a/%FF", "/a/x\0"))
        .noneMatch(router::knows);
    assertThat(builder.trailingSlash(TrailingSlash.STRICT).build().knows("/a/x/")).isFalse();
  }

  @Test
  void aLiteralIsNotTakenForOneThatLooksLikeIt() {
    List<String> literals = new ArrayList<>(List.of("茶", "紅", "é", "🍵", "a b"));
    for (int length = 1; length <= 26; length++) {
      for (int place = 0; place < length; place++) {
        literals.add("a".repeat(place) + "b" + "a".repeat(length - place - 1));
      }
    }
    Router.Builder builder =
        Router.builder().route(HttpMethod.GET, "/{other}/end", request -> Response.noContent());
    literals.forEach(
        each ->
            builder.route(HttpMethod.GET, "/" + each + "/end", request -> Response.noContent()));
    Router router = builder.build();

    for (String literal : literals) {
      for (String sent : List.of(literal, Percent.encode(literal, new boolean[128]))) {
        assertThat(router.match(HttpMethod.GET, "/" + sent + "/end").orElseThrow().template())
            .isEqualTo("/" + literal + "/end");
      }
    }
    for (String other : List.of("緑", "?", "B", "a".repeat(8), "a".repeat(17), "a".repeat(26))) {
      assertThat(router.match(HttpMethod.GET, "/" + other + "/end").orElseThrow().value("other"))
          .isEqualTo(other);
    }
    assertThat(router.match(HttpMethod.GET, "/b\0/end")).isEmpty();
  }

  @Test
  void aRoutersSettingsStayInTheContextUntilEachIsTakenOut() {
    Limits limits = Limits.defaults().withQueryPairs(7);
    Handler handler =
        request -> {
          assertThat(request.without(MatchedRoute.class).route()).isEmpty();
          assertThat(request.without(MatchedRoute.class).context(Limits.class)).isSameAs(limits);
          assertThat(request.without(Limits.class).findContext(Limits.class)).isEmpty();
          assertThat(request.without(Limits.class).findContext(Json.class)).isPresent();
          assertThat(request.with(Limits.class, Limits.defaults()).context(Limits.class))
              .isNotSameAs(limits);
          return Response.noContent();
        };
    Router router = Router.builder().limits(limits).route(HttpMethod.GET, "/", handler).build();

    assertThat(
            router
                .handle(Request.of(HttpMethod.GET, "/").with(Limits.class, Limits.defaults()))
                .status())
        .isEqualTo(204);
  }
}
