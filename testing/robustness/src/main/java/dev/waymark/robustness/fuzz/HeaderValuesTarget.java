package dev.waymark.robustness.fuzz;

import dev.waymark.annotation.Header;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Router;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Weighted languages, HTTP dates and repeated lines, as the parameters of a handler. */
final class HeaderValuesTarget implements FuzzTarget {
  private static final List<String> NAMES =
      List.of("Accept-Language", "If-Modified-Since", "Seen", "Accept", "Authorization");

  @WebApp(routes = Pages.class)
  static final class Pages {
    @Route("/")
    void all(
        @Header List<Locale> acceptLanguage,
        @Header Optional<Instant> ifModifiedSince,
        @Header List<ZonedDateTime> seen,
        @Header Optional<String> accept,
        @Header Optional<String> authorization,
        Request request) {
      for (String line : request.headers().all("Authorization")) {
        Laws.same(Optional.of(line), authorization, "credentials are never joined");
      }
      for (String line : request.headers().all("Accept")) {
        Laws.require(accept.orElseThrow().contains(line), "no line is lost", line);
      }
    }
  }

  private final Router router = HeaderValuesTarget_PagesRouter.builder().build();

  @Override
  public List<String> seeds() {
    return List.of(
        "aen-US,en;q=0.9, *;q=.1\nade ; Q=0",
        "bSun, 06 Nov 1994 08:49:37 GMT\ncSunday, 06-Nov-94 08:49:37 GMT, Sun Nov  6 08:49:37 1994",
        "dtext/html\nd*/*\neBearer a\neBearer a");
  }

  @Override
  public void check(String input) {
    Laws.answer(router, Laws.withHeaders(Request.of(HttpMethod.GET, "/"), NAMES, input));
  }
}
