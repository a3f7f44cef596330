package dev.waymark.benchmarks.servers;

import dev.waymark.benchmarks.Data;
import io.javalin.Javalin;
import io.javalin.http.HandlerType;
import io.javalin.json.JavalinJackson3;

/** The endpoints, or with a second argument the GitHub routes. */
public final class JavalinServer {
  private JavalinServer() {}

  public static void main(String[] args) {
    Javalin.create(
            config -> {
              if (args.length > 1) {
                for (Data.GitHubRoute route : Data.gitHubRoutes()) {
                  config.routes.addHttpHandler(
                      HandlerType.findOrCreate(route.method().name()),
                      route.template().replaceFirst("\\{\\*(\\w+)}", "<$1>"),
                      context -> context.result("ok"));
                }
                return;
              }
              config.jsonMapper(new JavalinJackson3());
              config.bundledPlugins.enableCors(
                  cors -> cors.addRule(rule -> rule.allowHost(Product.ORIGIN)));
              config.routes.post(
                  "/orders",
                  context ->
                      context.json(
                          context
                              .bodyValidator(Order.class)
                              .check(Order::valid, "invalid")
                              .get()
                              .receipt()));
              config.routes.get(
                  "/products/{id}",
                  context ->
                      context.json(
                          new Product(
                              context.pathParamAsClass("id", Long.class).get(),
                              context.queryParamAsClass("q", String.class).getOrDefault(""),
                              context.queryParamAsClass("page", Integer.class).getOrDefault(1),
                              context.queryParamAsClass("size", Integer.class).getOrDefault(20))));
            })
        .start("127.0.0.1", Integer.parseInt(args[0]));
  }
}
