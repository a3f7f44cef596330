package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Compresses responses with gzip for clients that accept it. It applies to text, JSON, XML,
 * JavaScript and WebAssembly.
 *
 * <pre>{@code
 * Router.builder().preRouting(new Gzip()); // or @WebApp(preRouting = Gzip.class)
 * }</pre>
 *
 * <ul>
 *   <li>A response of such a type gets {@code Vary: Accept-Encoding}, even if it is sent
 *       uncompressed.
 *   <li>The {@code ETag} of a compressed response becomes weak.
 *   <li>A streamed body stays streamed, and its flushes reach the client.
 *   <li>Server-sent events are not compressed.
 * </ul>
 *
 * <p>If a body has both a secret and text that an attacker chooses, its compressed length can
 * reveal the secret (the BREACH attack). Give such a response {@code Cache-Control: no-transform},
 * which turns compression off.
 */
public class Gzip implements Middleware {
  private static final String ACCEPT = "Accept-Encoding";
  private static final Pattern ABOVE_ZERO =
      Pattern.compile("[qQ]=(1(\\.0{0,3})?|0\\.0{0,2}[1-9]\\d{0,2})");

  private final int minBytes;

  /** Compresses bodies of at least 1 KiB, and those of unknown length. */
  public Gzip() {
    this(1024);
  }

  /** Compresses bodies of at least this many bytes, and those of unknown length. */
  public Gzip(int minBytes) {
    if (minBytes < 0) {
      throw new IllegalArgumentException("a size cannot be negative: " + minBytes);
    }
    this.minBytes = Math.max(minBytes, 1);
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    Response response = next.handle(request);
    if (mayContinueGzip(request, response)) {
      response.body().close();
      response = next.handle(request.withHeaders(request.headers().without("Range")));
    }
    if (response.status() == 304) {
      // The type is gone by now, but the client's own tag tells which form it holds.
      String weak = "W/" + response.header("ETag").orElse("");
      boolean compressed = request.headers().elements("If-None-Match").contains(weak);
      return (compressed ? response.withHeader("ETag", weak) : response).withVary(ACCEPT);
    }
    if (!isCompressible(response)) {
      return response;
    }
    Response varied = response.withVary(ACCEPT);
    if (response.status() == 206
        || response.body().length().orElse(minBytes) < minBytes
        || !acceptsGzip(request)) {
      return varied;
    }
    String tag = response.header("ETag").orElse("W/");
    return (tag.startsWith("W/") ? varied : varied.withHeader("ETag", "W/" + tag))
        .withoutHeader("Content-Length")
        .withoutHeader("Accept-Ranges")
        .withHeader("Content-Encoding", "gzip")
        .withBody(compressed(response.body()));
  }

  /**
   * Whether the client may join these plain bytes to compressed ones. Both forms have one date, so
   * only a strong tag in {@code If-Range} shows that it holds the plain form.
   */
  private static boolean mayContinueGzip(Request request, Response response) {
    return response.status() == 206
        && Conditions.isRead(request)
        && !request.header("If-Range").orElse("\"").startsWith("\"")
        && isCompressible(response)
        && acceptsGzip(request);
  }

  private static boolean isCompressible(Response response) {
    String type =
        response.header("Content-Type").orElse("").split(";", 2)[0].trim().toLowerCase(Locale.ROOT);
    boolean textual =
        type.startsWith("text/")
            || type.endsWith("json")
            || type.endsWith("+xml")
            || type.equals("application/xml")
            || type.equals("application/javascript")
            || type.equals("application/wasm");
    return textual
        && response.body().publisher().isEmpty()
        && !response.headers().contains("Content-Encoding")
        && response.headers().elements("Cache-Control").stream()
            .noneMatch("no-transform"::equalsIgnoreCase);
  }

  /** A weight that cannot be read counts as a refusal, since every client takes a plain body. */
  private static boolean acceptsGzip(Request request) {
    boolean any = false;
    for (String element : request.headers().elements(ACCEPT)) {
      String[] parts = element.split(";", 2);
      String coding = parts[0].trim();
      boolean wanted = parts.length == 1 || ABOVE_ZERO.matcher(parts[1].trim()).matches();
      if (coding.equalsIgnoreCase("gzip") || coding.equalsIgnoreCase("x-gzip")) {
        return wanted;
      }
      any |= wanted && coding.equals("*");
    }
    return any;
  }

  private static ResponseBody compressed(ResponseBody plain) {
    ResponseBody streamed = ResponseBody.streamed(out -> compress(plain, out), -1, plain);
    return plain.buffer().isPresent() ? ResponseBody.of(streamed.bytes()) : streamed;
  }

  private static void compress(ResponseBody plain, OutputStream out) throws IOException {
    Deflating gzip = new Deflating(out);
    try {
      plain.writeTo(gzip);
      gzip.finish();
    } finally {
      gzip.release();
    }
  }

  /** Closing it does not write the trailer, so a body that fails never looks whole. */
  private static final class Deflating extends GZIPOutputStream {
    Deflating(OutputStream out) throws IOException {
      super(out, 8192, true);
    }

    @Override
    public void close() {}

    void release() {
      def.end();
    }
  }
}
