package dev.waymark.routing;

import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.OptionalLong;

/** The last touches to a response: default headers, the base path of a link, and HEAD. */
final class Finishing {
  private Finishing() {}

  static Response finish(Request received, Request routed, Response answer, Headers defaults) {
    Response response = answer;
    for (int i = 0; i < defaults.size(); i++) {
      if (!answer.headers().contains(defaults.name(i))) {
        response = response.withAddedHeader(defaults.name(i), defaults.value(i));
      }
    }
    if (!routed.basePath().isEmpty() && response.location().orElse(null) instanceof Link link) {
      response = response.withLocation(link.under(routed));
    }
    return received.method() == HttpMethod.HEAD ? withoutBody(response) : response;
  }

  private static Response withoutBody(Response response) {
    close(response);
    OptionalLong length = response.body().length();
    if (length.isEmpty()) {
      // A body of unknown length must not pass for one of length 0.
      return response.withBody(ResponseBody.streamed(out -> {}, -1, null));
    }
    Response bare = response.withBody(ResponseBody.empty());
    return length.getAsLong() == 0
        ? bare
        : bare.withHeader("Content-Length", Long.toString(length.getAsLong()));
  }

  static void close(Response response) {
    try {
      response.body().close();
    } catch (IOException e) {
      System.getLogger("dev.waymark.routing").log(Level.WARNING, "Failed to close a body", e);
    }
  }
}
