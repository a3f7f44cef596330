package dev.waymark.servlet;

import dev.waymark.http.Headers;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Flow;
import java.util.function.Function;

/** Writes a response to the container's, and closes its body whatever happens. */
final class Reply {
  /** What earlier filters have put in these stays; any other header of theirs can be replaced. */
  private static final Set<String> SHARED = Set.of("set-cookie", "vary");

  private final HttpServletRequest in;
  private final HttpServletResponse out;

  Reply(HttpServletRequest in, HttpServletResponse out) {
    this.in = in;
    this.out = out;
  }

  /** Sends a response or, if its body fails before the first byte, the answer to that failure. */
  void send(Response response, Function<Throwable, Response> recovery) throws IOException {
    Map<String, List<String>> earlier = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    out.getHeaderNames().forEach(name -> earlier.put(name, List.copyOf(out.getHeaders(name))));
    try {
      write(response);
    } catch (IOException | RuntimeException | Error e) {
      if (out.isCommitted()) {
        // The container aborts the connection, which alone shows that the body is cut.
        throw e;
      }

      out.reset();
      earlier.forEach(this::set);
      write(withCors(recovery.apply(e), response.headers()));
    }
  }

  /** Drops a response, but for the headers that let a page read whatever is sent in its place. */
  void leaveToOthers(Response dropped) throws IOException {
    dropped.body().close();
    copy(withCors(Response.noContent(), dropped.headers()).headers());
  }

  private static Response withCors(Response error, Headers intended) {
    Response result = error;
    for (int i = 0; i < intended.size(); i++) {
      if (intended.name(i).matches("(?i)Access-Control-.*|Vary")
          && !error.headers().contains(intended.name(i))) {
        result = result.withAddedHeader(intended.name(i), intended.value(i));
      }
    }
    return result;
  }

  private void set(String name, List<String> values) {
    out.setHeader(name, values.get(0));
    values.stream().skip(1).forEach(value -> out.addHeader(name, value));
  }

  private void copy(Headers headers) {
    Set<String> started = new HashSet<>(SHARED);
    for (int i = 0; i < headers.size(); i++) {
      if (started.add(headers.name(i).toLowerCase(Locale.ROOT))) {
        out.setHeader(headers.name(i), headers.value(i));
      } else {
        out.addHeader(headers.name(i), headers.value(i));
      }
    }
  }

  private void write(Response response) throws IOException {
    boolean bodiless = response.status() == 204 || response.status() == 304;
    Flow.Publisher<ByteBuffer> pushed = response.body().publisher().orElse(null);
    if (pushed != null && !bodiless && in.isAsyncSupported()) {
      out.setStatus(response.status());
      copy(response.headers());
      // Filters that add headers at the commit must do so on this thread.
      out.flushBuffer();
      new EventWriter(in.startAsync(in, out), out.getOutputStream(), pushed).start();
      return;
    }
    try (ResponseBody body = response.body()) {
      out.setStatus(response.status());
      Headers headers =
          bodiless ? response.headers().without("Content-Length") : response.headers();
      copy(headers);
      if (bodiless || (in.getMethod().equals("HEAD") && body.length().isEmpty())) {
        // Left uncommitted, it would be given a length of 0, which a cache may take for the body's.
        out.flushBuffer();
        return;
      }
      if (!headers.contains("Content-Length")) {
        body.length().ifPresent(out::setContentLengthLong);
      }
      body.writeTo(new Unclosing(out.getOutputStream()));
    }
  }

  /** A writer's try-with-resources must not mark half a body as whole. */
  private static final class Unclosing extends FilterOutputStream {
    Unclosing(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() {}
  }
}
