package dev.waymark.robustness.fuzz;

import dev.waymark.codec.Codecs;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import java.util.List;
import java.util.Optional;

/** The Cookie header, and the way of a value from Set-Cookie back into it. */
final class CookieTarget implements FuzzTarget {
  @Override
  public List<String> seeds() {
    return List.of("a=1; id=\"x%20y\"; b", "id=%E9;id=2");
  }

  @Override
  public void check(String input) {
    Request request = Request.of(HttpMethod.GET, "/").withHeader("Cookie", Laws.headerValue(input));
    Laws.require(request.cookie("id").isEmpty() || input.contains("id"), "it was sent", input);
    Laws.unless(HttpException.class, () -> request.cookie("id", Codecs.LONG));
    Laws.unless(IllegalArgumentException.class, () -> SetCookie.of("id", input))
        .flatMap(cookie -> Response.of(200).withCookie(cookie).header("Set-Cookie"))
        .map(header -> request.withHeader("Cookie", header.substring(0, header.indexOf(';'))))
        .ifPresent(next -> Laws.same(Optional.of(input), next.cookie("id"), "it reads back"));
  }
}
