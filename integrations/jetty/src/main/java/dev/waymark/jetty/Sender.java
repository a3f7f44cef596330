package dev.waymark.jetty;

import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.internal.Ascii;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/** Writes a response to Jetty's, and closes its body whatever happens. */
final class Sender {
  private final Handler handler;
  private final Request in;
  private final org.eclipse.jetty.server.Response out;
  private final Callback done;
  private boolean failed;

  Sender(Handler handler, Request in, org.eclipse.jetty.server.Response out, Callback done) {
    this.handler = handler;
    this.in = in;
    this.out = out;
    this.done = done;
  }

  static void copy(Headers headers, HttpFields.Mutable fields) {
    for (int i = 0; i < headers.size(); i++) {
      if (HttpHeader.DATE.is(headers.name(i))) {
        fields.put(HttpHeader.DATE, headers.value(i));
      } else {
        fields.add(headers.name(i), headers.value(i));
      }
    }
  }

  void send(Response response) {
    BodyStream stream = null;
    ByteBuffer bytes;
    try (ResponseBody body = response.body()) {
      out.setStatus(response.status());
      copy(response.headers(), out.getHeaders());
      boolean bodiless = response.status() == 204 || response.status() == 304;
      bytes = bodiless ? BufferUtil.EMPTY_BUFFER : body.buffer().orElse(null);
      if (bodiless) {
        out.getHeaders().remove(HttpHeader.CONTENT_LENGTH);
      }
      if (response.status() == 304) {
        // Uncommitted, Jetty would declare a length of 0, which a cache may take for the body's.
        out.write(false, bytes, done);
        return;
      }
      if (bytes == null) {
        stream = new BodyStream(org.eclipse.jetty.server.Response.asBufferedOutputStream(in, out));
        write(body, stream);
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(response, e, stream != null && stream.isBroken());
      return;
    }
    if (bytes == null) {
      done.succeeded();
    } else {
      out.write(true, bytes, done);
    }
  }

  private void write(ResponseBody body, BodyStream stream) throws IOException {
    body.length().ifPresent(length -> out.getHeaders().put(HttpHeader.CONTENT_LENGTH, length));
    body.writeTo(stream);
    if (body.length().isEmpty() && HttpMethod.HEAD.name().equals(in.getMethod())) {
      // As for a 304.
      stream.flush();
    }
    stream.finish();
  }

  /** Sends an error while there is time; after that, only an abort shows that the body is cut. */
  private void fail(Response response, Throwable failure, boolean clientLeft) {
    if (clientLeft || out.isCommitted()) {
      boolean ours =
          !clientLeft && !(failure instanceof HttpException http && http.problem().status() < 500);
      System.getLogger("dev.waymark.jetty")
          .log(ours ? Level.ERROR : Level.DEBUG, "Failed to send a response", failure);
      done.failed(failure);
      return;
    }
    // What a mapper answers may fail in its turn.
    Response answer = failed ? Errors.plain(failure) : new Errors(handler, in).answer(failure);
    failed = true;
    Response error = answer;
    Headers headers = response.headers();
    for (int i = 0; i < headers.size(); i++) {
      String name = headers.name(i);
      if ((Ascii.matchesAt(name, 0, "Access-Control-") || HttpHeader.VARY.is(name))
          && !answer.headers().contains(name)) {
        error = error.withAddedHeader(name, headers.value(i));
      }
    }
    out.reset();
    send(error);
  }
}
