package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Router;
import java.util.List;
import java.util.Optional;

/** A generated binder over every type, by itself and as the query and the form of a route. */
final class QueryTarget implements FuzzTarget {
  /** Answers with the state that it was given, in its written form. */
  @WebApp(routes = Echo.class)
  static final class Echo {
    @Route("/")
    String query(Everything state) {
      return EverythingBinder.format(state);
    }

    @Route(value = "/", method = HttpMethod.POST)
    String form(@Body Everything state) {
      return EverythingBinder.format(state);
    }
  }

  private final Router router = QueryTarget_EchoRouter.builder().build();

  @Override
  public List<String> seeds() {
    return List.of(
        "?search=a+b%C3%A9&flag&letter=%20&tiny=-128&small=%2B7&Page=2&big=9223372036854775807",
        "single=1.4e-45&precise=-.5E+300&count=1&total=2&ratio=0.1",
        "huge=-123456789012345678901234567890&exact=1.50e990",
        "id=123e4567-e89b-12d3-a456-426614174000&uri=http://a/b%3Fc&sort=PRICE_ASC",
        "lang=en_GB-u-ca-buddhist-x-lvariant-POSIX",
        "lang=no-NO-x-lvariant-NY",
        "lang=zh-yue-Hant-1996",
        "tag[]=a&tag[1]=&csv=a,,b%2Cc&ids=1&ids=2&attr.a=1&attr.=2&price.min=1&price.max=2",
        "day=2024-02-29&at=2024-05-01T10:00+02:00&zone=+02:00&window=now-1y/d..");
  }

  @Override
  public void check(String input) {
    Optional<Everything> strict =
        Laws.unless(BindingException.class, () -> EverythingBinder.parse(input));
    Everything lenient = EverythingBinder.parseOrDefaults(input);
    strict.ifPresent(state -> Laws.same(state, lenient, "a good query needs no defaults"));
    if (!UTF_8.newEncoder().canEncode(input)) {
      // A link refuses a lone surrogate, and no request can hold one.
      return;
    }
    String written = EverythingBinder.format(lenient);
    Laws.same(lenient, EverythingBinder.parse(written), "the state reads back");
    Optional<String> expected = strict.map(state -> written);
    Request post = Request.of(HttpMethod.POST, "/");
    // A body loses one byte-order mark, and a query none.
    String form = input.startsWith("\uFEFF") ? "\uFEFF" + input : input;
    served(post.withBody("application/x-www-form-urlencoded", form), expected);
    if (Laws.fitsTarget(input) && !input.contains("#")) {
      served(Request.of(HttpMethod.GET, "/?" + input), expected);
    }
  }

  private void served(Request request, Optional<String> expected) {
    Response response = Laws.answer(router, request);
    Laws.same(expected.isPresent() ? 200 : 400, response.status(), "the route agrees");
    expected.ifPresent(text -> Laws.same(text, response.bodyText(), "the route agrees"));
  }
}
