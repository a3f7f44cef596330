package dev.waymark.client.generated;

import dev.waymark.client.ClientException;
import dev.waymark.client.ClientRequest;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Undoes {@code Content-Encoding: gzip}, which {@code java.net.http} leaves to its users. */
final class Inflating {
  private Inflating() {}

  static boolean isGzip(List<String> codings) {
    return String.join(",", codings).matches("(?i)(x-)?gzip");
  }

  static void copy(InputStream gzipped, OutputStream out) throws IOException {
    try (InputStream in = new GZIPInputStream(gzipped)) {
      in.transferTo(out);
    }
  }

  /** Returns the response as if it had been sent plain. The limit counts the inflated bytes. */
  static Response apply(ClientRequest request, Response response, int limit) {
    long length = response.body().length().orElse(-1);
    if (length == 0 || !isGzip(response.headers().all("Content-Encoding"))) {
      return response;
    }
    Response bare = response.withoutHeader("Content-Encoding").withoutHeader("Content-Length");
    if (length < 0) {
      // Events are inflated as they are read.
      return bare;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(response.body().bytes()))) {
      byte[] plain = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw LimitedBody.tooLarge(request, limit);
      }
      return bare.withBody(ResponseBody.of(plain));
    } catch (IOException e) {
      throw new ClientException(
          ClientException.Reason.UNREADABLE, request + " answered with invalid gzip: " + e, e);
    }
  }
}
