package dev.waymark.jetty;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Callback;

/** Turns Jetty's request into Waymark's, and sends back the handler's response. */
final class JettyAdapter extends org.eclipse.jetty.server.Handler.Abstract {
  private final dev.waymark.http.Handler handler;

  JettyAdapter(dev.waymark.http.Handler handler) {
    this.handler = handler;
  }

  @Override
  public boolean handle(
      org.eclipse.jetty.server.Request in, org.eclipse.jetty.server.Response out, Callback done) {
    send(answer(in), in, out, done);
    return true;
  }

  private Response answer(org.eclipse.jetty.server.Request in) {
    HttpMethod method = HttpMethod.find(in.getMethod()).orElse(null);
    if (method == null) {
      return Response.problem(501, "The method is unknown.");
    }
    if (method == HttpMethod.OPTIONS && "*".equals(in.getHttpURI().getPath())) {
      return Response.noContent();
    }
    Request request;
    try {
      request = convert(method, in);
    } catch (IllegalArgumentException e) {
      return Response.problem(400, "The request is malformed: " + e.getMessage() + ".");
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

  private static Request convert(HttpMethod method, org.eclipse.jetty.server.Request in) {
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
    long length = in.getLength();
    return length == 0
        ? request
        : request.withBody(RequestBody.of(Content.Source.asInputStream(in), length));
  }

  static void send(
      Response response,
      org.eclipse.jetty.server.Request in,
      org.eclipse.jetty.server.Response out,
      Callback done) {
    try (ResponseBody body = response.body()) {
      out.setStatus(response.status());
      HttpFields.Mutable fields = out.getHeaders();
      Headers headers = response.headers();
      for (int i = 0; i < headers.size(); i++) {
        if (HttpHeader.DATE.is(headers.name(i))) {
          fields.put(HttpHeader.DATE, headers.value(i));
        } else {
          fields.add(headers.name(i), headers.value(i));
        }
      }
      ByteBuffer bytes = body.buffer().orElse(null);
      if (bytes != null) {
        out.write(true, bytes, done);
        return;
      }
      body.length().ifPresent(length -> fields.put(HttpHeader.CONTENT_LENGTH, length));
      // Closing marks the body as whole, so a stream that fails must stay open and be aborted.
      OutputStream stream = org.eclipse.jetty.server.Response.asBufferedOutputStream(in, out);
      body.writeTo(stream);
      if (body.length().isEmpty() && HttpMethod.HEAD.name().equals(in.getMethod())) {
        // Uncommitted, Jetty would declare the length of what was written, which is 0.
        stream.flush();
      }
      stream.close();
    } catch (IOException | RuntimeException e) {
      boolean clientLeft = e instanceof IOException && out.isCommitted();
      log(clientLeft ? Level.DEBUG : Level.ERROR, "Failed to send a response", e);
      done.failed(e);
      return;
    }
    done.succeeded();
  }

  private static void log(Level level, String message, Throwable failure) {
    System.getLogger("dev.waymark.jetty").log(level, message, failure);
  }
}
