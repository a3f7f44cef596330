package dev.waymark.robustness.scaling;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Limits;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.ForwardedHeaders;
import dev.waymark.middleware.Gzip;
import dev.waymark.middleware.RateLimitStore;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The inputs of the scaling run. */
final class Cases {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final Request ROOT = Request.of(HttpMethod.GET, "/");
  private static final Limits RAISED =
      Limits.defaults().withTargetBytes(1 << 24).withQueryPairs(1 << 24).withHeaderBytes(1 << 24);
  private static final Router USUAL = SubjectRouter.builder().build();
  private static final Router ROOMY = SubjectRouter.builder().limits(RAISED).build();

  private Cases() {}

  /** Input past each default limit. */
  static List<Case> refused() {
    return List.of(
        served("target", 20_000, 414, USUAL, n -> get("/?tag=" + "x".repeat(n))),
        served("query pairs", 801, 400, fewPairs(), n -> get("/?" + "a&".repeat(n))),
        served("headers", 40_000, 431, USUAL, n -> ROOT.withHeader("A", "x".repeat(n))),
        served("form pairs", 100_000, 400, USUAL, n -> form("a&".repeat(n))),
        served("form list elements", 400_000, 400, USUAL, n -> form("csv=" + "a,".repeat(n))),
        new Case("declared body", 20 << 20, 413, n -> () -> upload(n, n)),
        new Case("chunked body", 20 << 20, 413, n -> () -> upload(n, -1)));
  }

  /** Input that is let in, with the limits raised. */
  static List<Case> admitted() {
    return List.of(
        query("one key, repeated", 204, n -> "page=2&".repeat(n)),
        query("one list, repeated", 204, n -> "tag=a&".repeat(n)),
        query("comma list", 204, n -> "csv=" + "a,".repeat(n)),
        query("bad values", 400, n -> "page=x&".repeat(n)),
        query("unknown colliding keys", 204, n -> colliding(n, "", "=1&")),
        query("colliding map keys", 204, n -> colliding(n, "attr.", "=1&")),
        query("colliding strings in a set", 204, n -> colliding(n, "name=", "&")),
        query("colliding records in a set", 204, n -> colliding(n, "slug=", "&")),
        query("rows with huge numbers", 204, Cases::rows),
        query("brackets in a key", 204, n -> "rows[0]" + "[a]".repeat(n) + "=1"),
        served("rows of a Form", 2000, 204, ROOMY, n -> form(rows(n)).withTarget("/page")),
        served(
            "colliding map keys of a Form",
            2000,
            204,
            ROOMY,
            n -> form(colliding(n, "attr.", "=1&")).withTarget("/page")),
        query("escapes", 204, n -> "tag=" + "%F0%9F%98%80".repeat(n)),
        query("digits of an int", 204, n -> "page=" + "0".repeat(10 * n)),
        query("digits of a BigDecimal", 400, n -> "price=" + "9".repeat(10 * n)),
        query("digits of a Duration", 400, n -> "time=PT" + "9".repeat(10 * n)),
        served("form", 2000, 204, ROOMY, n -> form("tag=%C3%A9&".repeat(n))),
        served("rest segments", 2000, 204, ROOMY, n -> get("/files" + "/%61".repeat(n))),
        served("../ in a request", 2000, 404, ROOMY, n -> get("/files" + "/..".repeat(n))),
        served(
            "backtracking, long path",
            2000,
            404,
            maze(6, 64),
            n -> get("/a".repeat(6) + "/" + "%61".repeat(n) + "/a")),
        new Case("backtracking, many routes", 100, 404, Cases::backtrackThroughRoutes),
        served("cookies", 2000, 204, ROOMY, n -> ROOT.withHeader("Cookie", "a=b; ".repeat(n))),
        header("Accept-Encoding", new Gzip(1), n -> "br;q=0.5, ".repeat(n)),
        header("If-None-Match", new ETags(), n -> "\"a\", ".repeat(n)),
        header("X-Forwarded-For", new ForwardedHeaders(), n -> "127.0.0.1, ".repeat(n)),
        header(
            "Forwarded",
            new ForwardedHeaders(Set.of(ForwardedHeaders.Source.FORWARDED), "127.0.0.1"),
            n -> "for=127.0.0.1,".repeat(n) + "for=127.0.0.1;host=" + "a".repeat(10 * n)),
        new Case("colliding rate-limit keys", 2000, true, Cases::rateLimit),
        uri("normalize a/../", n -> "/a".repeat(n) + "/..".repeat(n), Uri::normalize),
        uri("resolve ../", n -> "../".repeat(n), Uri.parse("http://a/b/c")::resolve),
        uri("relativize", n -> "/a".repeat(n), uri -> uri.relativize(uri.resolve("/b"))),
        uri("port digits", n -> "//a:" + "0".repeat(10 * n), Uri::port),
        uri("repair and display", n -> "/é %E9".repeat(n), Uri::toDisplayString),
        uri("colliding parameters", n -> "?" + colliding(n, "", "&"), u -> u.parameters().toMap()));
  }

  private static Router fewPairs() {
    // Ten times the default number of pairs would be refused for its length first.
    return SubjectRouter.builder().limits(Limits.defaults().withQueryPairs(800)).build();
  }

  private static Case served(
      String name, int size, int status, Router router, IntFunction<Request> input) {
    return new Case(
        name,
        size,
        status,
        n -> {
          Request request = input.apply(n);
          return () -> router.handle(request).status();
        });
  }

  private static Case query(String name, int status, IntFunction<String> query) {
    return served(name, 2000, status, ROOMY, n -> get("/?" + query.apply(n)));
  }

  private static Case header(String name, Middleware middleware, IntFunction<String> value) {
    Router router =
        Router.builder()
            .limits(RAISED)
            .route(HttpMethod.GET, "/", request -> Response.text("ok"), middleware)
            .build();
    return served(name, 500, 200, router, n -> ROOT.withHeader(name, value.apply(n)));
  }

  private static Case uri(String name, IntFunction<String> input, Function<Uri, Object> step) {
    return new Case(
        name,
        2000,
        true,
        n -> {
          String text = input.apply(n);
          return () -> step.apply(Uri.parseLenient(text)) != null;
        });
  }

  private static String rows(int count) {
    StringBuilder pairs = new StringBuilder();
    for (long i = 0; i < count; i++) {
      pairs.append("rows[").append(999_999_999_999_999_999L - (i << 32)).append("].n=2&");
    }
    return pairs.toString();
  }

  private static Request get(String target) {
    return Request.of(HttpMethod.GET, target);
  }

  private static Request form(String text) {
    return Request.of(HttpMethod.POST, "/").withBody(FORM, text);
  }

  private static int upload(int size, long declared) {
    InputStream zeros =
        new InputStream() {
          private int left = size;

          @Override
          public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 0;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            int count = Math.min(length, left);
            left -= count;
            return count == 0 && length > 0 ? -1 : count;
          }
        };
    return USUAL.handle(form("").withBody(RequestBody.of(zeros, declared))).status();
  }

  /** Returns one of 65,536 strings with one hash code, since "Aa" and "BB" have the same. */
  private static String collision(int number) {
    return Integer.toBinaryString(number | 1 << 16).replace("0", "Aa").replace("1", "BB");
  }

  private static String colliding(int count, String before, String after) {
    return IntStream.range(0, count)
        .mapToObj(i -> before + collision(i) + after)
        .collect(joining());
  }

  /** Returns every mix of literal and variable segments, so that /a/a/... tries them all. */
  private static Router maze(int depth, int routes) {
    Router.Builder builder = Router.builder().limits(RAISED);
    for (int route = 0; route < routes; route++) {
      StringBuilder template = new StringBuilder();
      for (int i = 0; i < depth; i++) {
        template.append((route >> i & 1) == 0 ? "/a" : "/{v" + i + "}");
      }
      builder.route(HttpMethod.GET, template + "/{last}/end", request -> Response.noContent());
    }
    return builder.build();
  }

  private static Supplier<Object> backtrackThroughRoutes(int routes) {
    Router router = maze(10, routes);
    Request request = get("/a".repeat(12));
    return () -> router.handle(request).status();
  }

  private static Supplier<Object> rateLimit(int count) {
    List<String> keys = IntStream.range(0, count).mapToObj(Cases::collision).toList();
    return () -> {
      RateLimitStore store = RateLimitStore.inMemory(count / 2);
      return keys.stream().allMatch(key -> store.acquire(key, 1, Duration.ofHours(1)).isZero());
    };
  }
}
