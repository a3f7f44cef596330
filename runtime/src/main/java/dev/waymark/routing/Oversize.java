package dev.waymark.routing;

import dev.waymark.http.Headers;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Refusals;
import org.jspecify.annotations.Nullable;

/** Refuses a request whose head is past a limit. */
final class Oversize {
  private Oversize() {}

  static @Nullable Response refusal(Request request, Limits limits) {
    String query = request.encodedQuery();
    int target = request.encodedPath().length() + (query.isEmpty() ? 0 : query.length() + 1);
    if (target > limits.targetBytes()) {
      return Response.problem(414, Refusals.targetTooLong(limits.targetBytes()));
    }
    if (Refusals.hasMorePairs(query, limits.queryPairs())) {
      return Response.problem(400, Refusals.tooManyPairs("query", limits.queryPairs()));
    }
    Headers headers = request.headers();
    long size = 0;
    for (int i = 0; i < headers.size(); i++) {
      size += headers.name(i).length() + ": \r\n".length() + headers.value(i).length();
    }
    return size > limits.headerBytes()
        ? Response.problem(431, Refusals.headersTooLarge(limits.headerBytes()))
        : null;
  }
}
