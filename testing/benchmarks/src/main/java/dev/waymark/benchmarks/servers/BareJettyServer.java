package dev.waymark.benchmarks.servers;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import tools.jackson.databind.json.JsonMapper;

/** One handler with no router. Any path but those of the load benchmark gets plain text. */
public final class BareJettyServer extends Handler.Abstract {
  private static final String PREFIX = "/products/";

  /** Not loaded for plain text, so that it does not count in the time to start. */
  private static final class Mapper {
    static final JsonMapper JSON = new JsonMapper();
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    String path = request.getHttpURI().getDecodedPath();
    if (path.startsWith(PREFIX)) {
      Fields query = Request.extractQueryParameters(request);
      Product product =
          new Product(
              Long.parseLong(path.substring(PREFIX.length())),
              Objects.toString(query.getValue("q"), ""),
              Integer.parseInt(Objects.toString(query.getValue("page"), "1")),
              Integer.parseInt(Objects.toString(query.getValue("size"), "20")));
      send(product, request, response, done);
    } else if (path.equals("/orders")) {
      Order order = Mapper.JSON.readValue(Request.asInputStream(request), Order.class);
      if (order.valid()) {
        send(order.receipt(), request, response, done);
      } else {
        Response.writeError(request, response, done, 400);
      }
    } else {
      Content.Sink.write(response, true, "ok", done);
    }
    return true;
  }

  private static void send(Object value, Request request, Response response, Callback done) {
    response
        .getHeaders()
        .put(HttpHeader.CONTENT_TYPE, "application/json")
        .put(HttpHeader.VARY, "Origin");
    if (Product.ORIGIN.equals(request.getHeaders().get(HttpHeader.ORIGIN))) {
      response.getHeaders().put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, Product.ORIGIN);
    }
    response.write(true, ByteBuffer.wrap(Mapper.JSON.writeValueAsBytes(value)), done);
  }

  public static void main(String[] args) throws Exception {
    Server server =
        new Server(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0])));
    server.setHandler(new BareJettyServer());
    server.start();
    server.join();
  }
}
