package dev.waymark.middleware;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.internal.HttpDates;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The conditional headers of a GET or HEAD, in the order of RFC 9110, section 13.2.2. */
final class Conditions {
  private Conditions() {}

  static boolean isRead(Request request) {
    return request.method() == HttpMethod.GET || request.method() == HttpMethod.HEAD;
  }

  /** Returns the response, or closes it and returns a 304 or a 412. */
  static Response apply(Request request, Response response) throws IOException {
    Headers asked = request.headers();
    String tag = response.header("ETag").orElse("");
    boolean failed =
        asked.contains("If-Match")
            ? !lists(asked.elements("If-Match"), tag, true)
            : changedSince(asked, "If-Unmodified-Since", response).orElse(false);
    if (failed) {
      response.body().close();
      return Problem.of(412).toResponse();
    }
    boolean current =
        asked.contains("If-None-Match")
            ? lists(asked.elements("If-None-Match"), tag, false)
            : !changedSince(asked, "If-Modified-Since", response).orElse(true);
    if (!current) {
      return response;
    }
    response.body().close();
    Headers kept = response.headers();
    for (String name : List.of("Content-Type", "Content-Length", "Content-Encoding")) {
      kept = kept.without(name);
    }
    return response.withStatus(304).withHeaders(kept).withBody(ResponseBody.empty());
  }

  /** Whether the part that a client holds is of this very response, so that a range may follow. */
  static boolean allowsRange(Request request, Response response) {
    Optional<String> held = request.header("If-Range");
    if (held.isEmpty() || held.equals(response.header("ETag"))) {
      return true;
    }
    Instant since = date(request.headers(), "If-Range");
    return since != null && since.equals(date(response.headers(), "Last-Modified"));
  }

  private static boolean lists(List<String> tags, String tag, boolean strongly) {
    if (tags.contains("*")) {
      return true;
    }
    boolean weak = tag.startsWith("W/");
    return strongly
        ? !weak && tags.contains(tag)
        : tags.contains(tag) || tags.contains(weak ? tag.substring(2) : "W/" + tag);
  }

  private static Optional<Boolean> changedSince(Headers asked, String name, Response response) {
    Instant since = asked.contains(name) ? date(asked, name) : null;
    Instant modified = since == null ? null : date(response.headers(), "Last-Modified");
    return modified == null ? Optional.empty() : Optional.of(modified.isAfter(since));
  }

  private static @Nullable Instant date(Headers headers, String name) {
    return HttpDates.parse(headers.first(name).orElse("")).orElse(null);
  }
}
