package dev.waymark.example.store;

import dev.waymark.annotation.Provides;
import dev.waymark.http.CacheControl;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.SetCookie;
import java.time.Duration;

/** Gives each page the customer's basket, which is kept in a cookie. */
@Provides(Basket.class)
public final class BasketCookie implements Middleware {
  private static final String NAME = "basket";

  @Override
  public Response handle(Request request, Handler next) throws Exception {
    // The page shows the basket, so no shared cache may keep it.
    return next.handle(request.with(Basket.class, read(request)))
        .withCacheControl(CacheControl.privateFor(Duration.ZERO));
  }

  /** Returns the basket of a request; an empty one if its cookie is missing or damaged. */
  public static Basket read(Request request) {
    return BasketBinder.parseOrDefaults(request.cookie(NAME).orElse(""));
  }

  static SetCookie write(Basket basket) {
    return basket.count() == 0
        ? SetCookie.clearing(NAME)
        : SetCookie.of(NAME, BasketBinder.format(basket)).withMaxAge(Duration.ofDays(30));
  }
}
