package dev.waymark.benchmarks.servers;

import dev.waymark.benchmarks.Data;
import io.jooby.Context;
import io.jooby.Jooby;
import io.jooby.MediaType;
import io.jooby.ServerOptions;
import io.jooby.StatusCode;
import io.jooby.handler.Cors;
import io.jooby.handler.CorsHandler;
import tools.jackson.databind.json.JsonMapper;

/** Jooby on its Jetty: the endpoints, or with a second argument the GitHub routes. */
public final class JoobyServer {
  /** The JSON library of the others, in place of Jooby's module for an older one. */
  private static final class Mapper {
    static final JsonMapper JSON = new JsonMapper();
  }

  private JoobyServer() {}

  public static void main(String[] args) {
    Jooby.runApp(
        new String[] {"application.env=prod"},
        app -> {
          app.setServerOptions(new ServerOptions().setPort(Integer.parseInt(args[0])));
          app.getServerOptions().setHost("127.0.0.1");
          if (args.length > 1) {
            for (Data.GitHubRoute route : Data.gitHubRoutes()) {
              String pattern = route.template().replaceFirst("\\{\\*(\\w+)}", "*$1");
              app.route(route.method().name(), pattern, context -> "ok");
            }
            return;
          }
          app.use(new CorsHandler(new Cors().setOrigin(Product.ORIGIN).setUseCredentials(false)));
          app.get("/products/{id}", JoobyServer::show);
          app.post("/orders", JoobyServer::order);
        });
  }

  private static Context show(Context context) {
    return send(
        context,
        new Product(
            context.path("id").longValue(),
            context.query("q").value(""),
            context.query("page").intValue(1),
            context.query("size").intValue(20)));
  }

  private static Context order(Context context) {
    Order order = Mapper.JSON.readValue(context.body().bytes(), Order.class);
    return order.valid() ? send(context, order.receipt()) : context.send(StatusCode.BAD_REQUEST);
  }

  private static Context send(Context context, Object value) {
    return context.setResponseType(MediaType.json).send(Mapper.JSON.writeValueAsBytes(value));
  }
}
