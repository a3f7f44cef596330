package dev.waymark.middleware;

import dev.waymark.http.CacheControl;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.internal.MediaTypes;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An open file, and the answers to conditional and range requests for it.
 *
 * @param version a number that changes with the content
 */
record StaticFile(
    String name, long size, long version, @Nullable Instant modified, InputStream content) {
  /** One range. A server may ignore a request for several, and sends the whole file then. */
  private static final Pattern RANGE = Pattern.compile("(?i)bytes=(\\d*+)-(\\d*+)");

  Response answer(Request request, CacheControl cacheControl) throws IOException {
    Response whole =
        Response.of(200)
            .withHeader("Content-Type", MediaTypes.of(name))
            .withHeader("Accept-Ranges", "bytes")
            .withCacheControl(cacheControl)
            .withETag(Long.toHexString(version) + '-' + Long.toHexString(size))
            .withBody(ResponseBody.of(content, 0, size));
    Response response =
        Conditions.apply(request, modified == null ? whole : whole.withLastModified(modified));
    Matcher range = RANGE.matcher(request.header("Range").orElse(""));
    return response.status() == 200
            && request.method() == HttpMethod.GET
            && range.matches()
            && Conditions.allowsRange(request, response)
        ? part(response, range.group(1), range.group(2))
        : response;
  }

  private Response part(Response whole, String from, String to) throws IOException {
    long first = from.isEmpty() ? Math.max(size - number(to), 0) : number(from);
    long end = from.isEmpty() || to.isEmpty() ? Long.MAX_VALUE : number(to);
    if ((from.isEmpty() && to.isEmpty()) || end < first || size == 0) {
      return whole;
    }
    if (first >= size) {
      content.close();
      return Problem.of(416).toResponse().withHeader("Content-Range", "bytes */" + size);
    }
    long last = Math.min(end, size - 1);
    return whole
        .withStatus(206)
        .withHeader("Content-Range", "bytes " + first + '-' + last + '/' + size)
        .withBody(ResponseBody.of(content, first, last - first + 1));
  }

  /** Reads digits. A number too large for a long is past the end of any file. */
  private static long number(String digits) {
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : value * 10 + (digits.charAt(i) - '0');
    }
    return value;
  }
}
