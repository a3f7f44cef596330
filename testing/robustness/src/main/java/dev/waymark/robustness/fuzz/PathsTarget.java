package dev.waymark.robustness.fuzz;

import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.util.List;

/** Request paths against a generated router. Each handler answers with the link to itself. */
final class PathsTarget implements FuzzTarget {
  /** One route for each kind of segment, with overlaps that force backtracking. */
  @WebApp(routes = Site.class)
  static final class Site {
    @Route("/a/b/")
    String literal() {
      return "literal " + PathsTarget_SiteLinks.literal();
    }

    @Route(value = "/a/{x}/c", formerly = "/old/{x}.html")
    String plain(String x) {
      return "plain " + PathsTarget_SiteLinks.plain(x);
    }

    @Route("/a/v{x}.json")
    String mixed(String x) {
      return "mixed " + PathsTarget_SiteLinks.mixed(x);
    }

    @Route("/{x:[a-c]+}/{n}/d")
    String constrained(String x, long n) {
      return "constrained " + PathsTarget_SiteLinks.constrained(x, n);
    }

    @Route("/{x}/e/{*rest}")
    String rest(String x, List<String> rest) {
      return "rest " + PathsTarget_SiteLinks.rest(x, rest);
    }

    @Route("/{x}")
    String top(String x) {
      return "top " + PathsTarget_SiteLinks.top(x);
    }
  }

  private final Router router = PathsTarget_SiteRouter.builder().build();

  @Override
  public List<String> seeds() {
    return List.of(
        "a/b?q=|", "a/%2F/c", "old/é.html", "a/v1.json", "abc/-7/d", "%5Cx/e/%2e./y", "\\x.test/");
  }

  @Override
  public void check(String input) {
    if (!Laws.fitsTarget(input)) {
      return;
    }
    Response response = get("/" + input);
    if (response.status() == 308) {
      String location = response.header("Location").orElseThrow();
      Laws.require(Uri.parse(location).isAbsolutePathReference(), "it stays on site", location);
    } else if (response.status() == 200) {
      String answer = response.bodyText();
      String link = answer.substring(answer.indexOf(' ') + 1);
      Laws.same(answer, get(link).bodyText(), "the link reaches the same handler and values");
      Laws.require(Uri.parse(link).isNormalized(), "a browser leaves the link alone", link);
    } else {
      Laws.same(404, response.status(), "all else is not found");
    }
  }

  private Response get(String target) {
    return Laws.answer(router, Request.of(HttpMethod.GET, target));
  }
}
