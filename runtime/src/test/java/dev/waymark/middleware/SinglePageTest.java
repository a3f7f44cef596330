package dev.waymark.middleware;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static dev.waymark.middleware.Calls.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.CacheControl;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinglePageTest {
  private static final String NAVIGATION = "text/html,application/xhtml+xml,*/*;q=0.8";

  @TempDir Path folder;

  /** The files before routing, and on a route. */
  private List<Router> routers;

  @BeforeEach
  void lay() throws IOException {
    Files.writeString(folder.resolve("index.html"), "page");
    Files.writeString(folder.resolve("app.js"), "script");
    StaticFiles files =
        StaticFiles.folder(folder)
            .singlePage("/hooks/in")
            .cacheControl(CacheControl.publicFor(Duration.ofDays(365)))
            .build();
    routers =
        List.of(
            api().preRouting(files).build(),
            api()
                .route(GET, "/", r -> Response.notFound(), files)
                .route(GET, "/{*path}", r -> Response.notFound(), files)
                .build());
  }

  private static Router.Builder api() {
    return Router.builder().route(GET, "/teas/{id}", r -> Response.notFound());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/index.html", "/orders/7?tab=1", "/users/jane.doe", "/apiary", "/hooks"})
  void aNavigationGetsTheIndexPageWhichIsNeverKeptUnasked(String target) {
    for (Router router : routers) {
      Response page = router.handle(get(target, "Accept", NAVIGATION));
      assertThat(page.bodyText()).isEqualTo("page");
      assertThat(page.status()).isEqualTo(200);
      assertThat(page.header("Cache-Control")).hasValue("no-cache");
      String tag = page.header("ETag").orElseThrow();
      assertThat(router.handle(get(target, "Accept", NAVIGATION, "If-None-Match", tag)).status())
          .isEqualTo(304);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api",
        "/api/typo",
        "/%61pi/typo",
        "/hooks/in/1",
        "/gone.js",
        "/a/gone.CSS",
        "/teas/7",
        "/.well-known/id"
      })
  void whatIsNoPageStaysA404EvenInTheAddressBar(String target) {
    for (Router router : routers) {
      assertThat(router.handle(get(target, "Accept", NAVIGATION)).status()).isEqualTo(404);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"*/*", "application/json", "image/webp,*/*", "text/html;q=0, */*"})
  void onlyANavigationFallsBackAndCachesAreToldSo(String accept) {
    for (Router router : routers) {
      Response missing = router.handle(get("/orders/7", "Accept", accept));
      assertThat(missing.status()).isEqualTo(404);
      assertThat(missing.header("Vary")).hasValue("Accept");
    }
  }

  @Test
  void filesAndWritesAreAsWithoutIt() {
    Response script = routers.get(0).handle(get("/app.js"));
    assertThat(script.bodyText()).isEqualTo("script");
    assertThat(script.header("Cache-Control").orElseThrow()).contains("max-age");
    assertThat(
            routers.get(0).handle(get("/orders", "Accept", NAVIGATION).withMethod(POST)).status())
        .isEqualTo(404);
  }

  @Test
  void anApplicationBelowAPathTakesOnlyThatPath() {
    Router router =
        api().preRouting(StaticFiles.folder(folder).at("/app").singlePage().build()).build();
    assertThat(router.handle(get("/app/orders/", "Accept", NAVIGATION)).bodyText())
        .isEqualTo("page");
    assertThat(router.handle(get("/apple", "Accept", NAVIGATION)).status()).isEqualTo(404);
    assertThatThrownBy(() -> StaticFiles.folder(folder).singlePage("/admin/*"))
        .hasMessageContaining("a plain path");
  }
}
