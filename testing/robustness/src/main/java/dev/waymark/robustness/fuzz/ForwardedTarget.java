package dev.waymark.robustness.fuzz;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.middleware.ForwardedHeaders;
import dev.waymark.uri.Uri;
import java.util.EnumSet;
import java.util.List;

/** Forwarded and the X-Forwarded headers, as a trusted proxy might pass them on. */
final class ForwardedTarget implements FuzzTarget {
  private static final List<String> NAMES =
      List.of(
          "Forwarded",
          "X-Forwarded-For",
          "X-Forwarded-Proto",
          "X-Forwarded-Host",
          "X-Forwarded-Port",
          "X-Forwarded-Prefix");
  private static final Request PLAIN = Request.of(HttpMethod.GET, "/");
  private static final Handler SITE =
      request -> {
        Uri base = request.base();
        Laws.require(base.encodedUser().isEmpty(), "the base has no user", base);
        Laws.require(base.port().orElse(0) <= 65535, "the port exists", base);
        Laws.same(request.basePath(), base.encodedPath(), "the base ends with its path");
        return Response.text(request.clientAddress().getHostAddress());
      };

  private final Middleware standard = believingAllBut(ForwardedHeaders.Source.X_FORWARDED_FOR);
  private final Middleware legacy = believingAllBut(ForwardedHeaders.Source.FORWARDED);

  private static Middleware believingAllBut(ForwardedHeaders.Source source) {
    return new ForwardedHeaders(
        EnumSet.complementOf(EnumSet.of(source)), "127.0.0.0/8", "::1", "10.0.0.0/8");
  }

  @Override
  public List<String> seeds() {
    return List.of(
        "afor=\"[2001:db8::1]:80\";proto=https;host=\"a.test:8\", for=10.0.0.1;by=\"\\\"\"",
        "b192.0.2.1:5, 10.0.0.2\nchttps\nd[::1]:443\ne8443\nf/shop/");
  }

  @Override
  public void check(String input) throws Exception {
    Request request = Laws.withHeaders(PLAIN, NAMES, input);
    standard.handle(request, SITE);
    legacy.handle(request, SITE);
    Request passedOn =
        request
            .withAddedHeader("Forwarded", "for=192.0.2.9")
            .withAddedHeader("X-Forwarded-For", "192.0.2.9");
    for (Middleware proxies : List.of(standard, legacy)) {
      Laws.same("192.0.2.9", proxies.handle(passedOn, SITE).bodyText(), "the proxy's word holds");
    }
  }
}
