package dev.waymark.robustness.fuzz;

import dev.waymark.codec.Codecs;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import dev.waymark.http.SignedCookie;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The Cookie header, and the way of a value from Set-Cookie back into it. */
final class CookieTarget implements FuzzTarget {
  private static final SignedCookie<String> SIGNED =
      SignedCookie.of("id", Codecs.STRING, Duration.ofDays(1), new byte[32]);

  @Override
  public List<String> seeds() {
    return List.of("a=1; id=\"x%20y\"; b", "id=%E9;id=2", "id=c2lnbg.4102444800.7");
  }

  @Override
  public void check(String input) {
    Request request = Request.of(HttpMethod.GET, "/").withHeader("Cookie", Laws.headerValue(input));
    Laws.require(request.cookie("id").isEmpty() || input.contains("id"), "it was sent", input);
    Laws.same(Optional.empty(), SIGNED.read(request), "only a signed value counts");
    Laws.unless(IllegalArgumentException.class, () -> SIGNED.set(input))
        .map(cookie -> sentBack(request, cookie))
        .ifPresent(
            next -> Laws.same(Optional.of(input), SIGNED.read(next), "signed, it reads back"));
    Laws.unless(HttpException.class, () -> request.cookie("id", Codecs.LONG));
    Laws.unless(IllegalArgumentException.class, () -> SetCookie.of("id", input))
        .map(cookie -> sentBack(request, cookie))
        .ifPresent(next -> Laws.same(Optional.of(input), next.cookie("id"), "it reads back"));
  }

  private static Request sentBack(Request request, SetCookie cookie) {
    String header = Response.of(200).withCookie(cookie).header("Set-Cookie").orElseThrow();
    return request.withHeader("Cookie", header.substring(0, header.indexOf(';')));
  }
}
