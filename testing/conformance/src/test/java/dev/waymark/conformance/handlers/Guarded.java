package dev.waymark.conformance.handlers;

import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.NoCors;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.TrailingSlash;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** An application whose middleware writes down the order in which it ran. */
@WebApp(
    routes = {Guarded.Admin.class, Guarded.Served.class, Guarded.Open.class},
    preRouting = Guarded.Pre.class,
    use = Guarded.App.class,
    trailingSlash = TrailingSlash.ACCEPT)
@Cors
final class Guarded {
  private Guarded() {}

  record Trail(String steps) {}

  @Provides(Trail.class)
  abstract static class Step implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      String name = getClass().getSimpleName();
      if (request.header("Halt").orElse("").equals(name)) {
        return Response.of(401);
      }
      Trail trail =
          new Trail(request.findContext(Trail.class).map(t -> t.steps + " ").orElse("") + name);
      return next.handle(request.with(Trail.class, trail)).withAddedHeader("Out", name);
    }
  }

  static final class Pre extends Step {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return super.handle(request.header("Rewrite").map(request::withTarget).orElse(request), next);
    }
  }

  static class App extends Step {}

  static final class OnClass extends Step {}

  static final class OnMethod extends Step {}

  static final class OnBase extends Step {}

  static final class OnOverride extends Step {}

  static final class Tokens extends BearerAuth<String> {
    private final String secret;

    Tokens(String secret) {
      super(String.class, "test");
      this.secret = secret;
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return Optional.of("holder").filter(unused -> token.equals(secret));
    }
  }

  static final class Partners implements Predicate<String> {
    @Override
    public boolean test(String origin) {
      return origin.equals("https://partner.test");
    }
  }

  static final class Deployed implements Supplier<CorsPolicy> {
    @Override
    public CorsPolicy get() {
      return CorsPolicy.production("https://deployed.test").build();
    }
  }

  @Route("/admin")
  @Use(OnClass.class)
  @Cors(origins = "HTTPS://Admin.test:443")
  static final class Admin {
    @Route
    String root(@Context Trail trail) {
      return trail.steps;
    }

    @Route("/users")
    @Use(OnMethod.class)
    @NoCors
    String users(
        @Context Trail trail, @Param @Default("1") int page, @Context Optional<String> principal) {
      return trail.steps + principal.orElse("");
    }
  }

  @Route("/api")
  @Use(OnClass.class)
  interface Api {
    @Route("/{name}")
    @Use(OnMethod.class)
    String get(String name, @Context Trail trail);
  }

  @Use(OnBase.class)
  abstract static class Base {}

  static final class Served extends Base implements Api {
    @Override
    @Use(OnOverride.class)
    @Cors(
        originsFrom = Partners.class,
        originRegex = "https://pr-\\d+\\.test",
        exposedHeaders = "Out",
        maxAge = 60)
    public String get(String renamed, Trail trail) {
      return renamed + ": " + trail.steps;
    }
  }

  static final class Open {
    @Route("/open")
    void open() {}

    @Route("/token")
    @Use(Tokens.class)
    @Cors(policy = Deployed.class)
    String token(@Context String principal) {
      return principal;
    }
  }
}
