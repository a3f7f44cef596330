package dev.waymark.jetty;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.TunnelSupport;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Turns Jetty's request into Waymark's, and sends back the handler's response. */
final class JettyAdapter extends org.eclipse.jetty.server.Handler.Abstract {
  private final dev.waymark.http.Handler handler;
  private final UploadThreads threads;
  private final BodyBudget budget;
  private final int bufferLimit;
  private final EventStreams streams = new EventStreams();
  private @Nullable WebSocketUpgrades upgrades;

  JettyAdapter(
      dev.waymark.http.Handler handler, UploadThreads threads, BodyBudget budget, int bufferLimit) {
    this.handler = handler;
    this.threads = threads;
    this.budget = budget;
    this.bufferLimit = bufferLimit;
    addBean(streams);
  }

  @Override
  public boolean handle(
      org.eclipse.jetty.server.Request in, org.eclipse.jetty.server.Response out, Callback done) {
    IdleClock clock = new IdleClock(in);
    if (!hasBody(in)) {
      serve(in, null, clock, out, done);
      return true;
    }
    ArrivingBody body = new ArrivingBody(in, clock, threads, budget, bufferLimit);
    Callback finished = Callback.from(body::finish, done);
    body.admit(
        () -> {
          try {
            serve(in, body, clock, out, finished);
          } catch (RuntimeException | Error e) {
            finished.failed(e);
          }
        });
    return true;
  }

  /** With no length, an HTTP/1 request has a body only if it is chunked. */
  private static boolean hasBody(org.eclipse.jetty.server.Request in) {
    return in.getLength() >= 0
        ? in.getLength() > 0
        : in.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)
            || (in.getConnectionMetaData().getHttpVersion().getVersion() >= 20
                && in.getTunnelSupport() == null);
  }

  private void serve(
      org.eclipse.jetty.server.Request in,
      @Nullable ArrivingBody body,
      IdleClock clock,
      org.eclipse.jetty.server.Response out,
      Callback done) {
    Response response = answer(in, body);
    if (body != null) {
      // A large answer to a large body takes its place in the budget until it has left.
      if (response.body().length().orElse(0) <= BodyBudget.FREE_BYTES
          || response.body().buffer().isEmpty()) {
        body.makeRoom();
      }
      if (body.foundNoRoom()
          && response.status() == 503
          && response.header("Retry-After").isEmpty()) {
        response = response.withHeader("Retry-After", "5");
      }
    }
    WebSocket webSocket = response.webSocket().orElse(null);
    if (webSocket != null) {
      if (upgrades().upgrade(webSocket, response.headers(), in, out, done)) {
        return;
      }
      response =
          new Errors(handler, in).answer(400, "The request is no valid WebSocket handshake.");
    }
    org.eclipse.jetty.server.Response timed = new SlicedWrites(in, clock.timing(in, out));
    Flow.Publisher<ByteBuffer> pushed = response.body().publisher().orElse(null);
    boolean bodiless = response.status() == 204 || response.status() == 304;
    if (pushed == null || bodiless) {
      new Sender(handler, in, timed, done).send(response);
    } else {
      streams.send(response, pushed, body == null || body.hasArrived(), in, timed, done);
    }
  }

  private synchronized WebSocketUpgrades upgrades() {
    if (upgrades == null) {
      upgrades = new WebSocketUpgrades(getServer());
      addManaged(upgrades);
    }
    return upgrades;
  }

  private Response answer(org.eclipse.jetty.server.Request in, @Nullable ArrivingBody body) {
    HttpMethod method = HttpMethod.find(in.getMethod()).orElse(null);
    if (method == null) {
      return new Errors(handler, in).answer(501, "The method is unknown.");
    }
    if (method == HttpMethod.OPTIONS && "*".equals(in.getHttpURI().getPath())) {
      return Response.noContent();
    }
    Request request;
    try {
      request = convert(method, in);
      if (body != null) {
        request = request.withBody(RequestBody.of(body, in.getLength()));
      }
      if (method == HttpMethod.CONNECT && asksForWebSocket(in.getTunnelSupport())) {
        // That is how HTTP/2 opens a WebSocket (RFC 8441). Routes know one form for both.
        request = request.withMethod(HttpMethod.GET).withHeader("Upgrade", "websocket");
      }
    } catch (IllegalArgumentException e) {
      return new Errors(handler, in)
          .answer(400, "The request is malformed: " + e.getMessage() + ".");
    }
    try {
      return requireNonNull(handler.handle(request), "the handler returned no response");
    } catch (HttpException e) {
      return e.problem().toResponse();
    } catch (Exception e) {
      log(Level.ERROR, "Failed to answer " + request, e);
      return Problem.of(500).toResponse();
    }
  }

  private static boolean asksForWebSocket(@Nullable TunnelSupport tunnel) {
    return tunnel != null && "websocket".equals(tunnel.getProtocol());
  }

  static Request convert(HttpMethod method, org.eclipse.jetty.server.Request in) {
    HttpURI uri = in.getHttpURI();
    String target = Objects.toString(uri.getPathQuery(), "");
    // Jetty has put U+FFFD for raw bytes that are not UTF-8. An invalid escape keeps them invalid.
    Request request = Request.of(method, target.replace("\uFFFD", "%FF"));

    HttpFields fields = in.getHeaders();
    String[] lines = new String[2 * fields.size()];
    int i = 0;
    for (HttpField field : fields) {
      lines[i++] = field.getName();
      lines[i++] = Objects.toString(field.getValue(), "");
    }
    request =
        request
            .withHeaders(Headers.of(lines))
            // A client can write any scheme into its target, so the connection decides.
            .withServer(
                in.getConnectionMetaData().isSecure() ? "https" : "http",
                Objects.toString(uri.getAuthority(), "localhost"));
    if (in.getConnectionMetaData().getRemoteSocketAddress() instanceof InetSocketAddress remote
        && remote.getAddress() != null) {
      request = request.withClientAddress(remote.getAddress());
    }
    return request;
  }

  private static void log(Level level, String message, Throwable failure) {
    System.getLogger("dev.waymark.jetty").log(level, message, failure);
  }
}
