package dev.waymark.example.web;

import dev.waymark.example.templates.Templates;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;

/** Shows people a page in place of an error's JSON. Its status and headers stay as they are. */
public final class ErrorPages implements Middleware {
  private final Templates templates;

  public ErrorPages(Templates templates) {
    this.templates = templates;
  }

  @Override
  public Response handle(Request request, Handler next) throws Exception {
    Response response = next.handle(request);
    // A form that comes back with its problems is a page already.
    if (response.status() < 400
        || response.header("Content-Type").orElse("").startsWith("text/html")) {
      return response;
    }
    if (request.header("Accept").orElse("").contains("text/html")) {
      String page = templates.error(response.status(), advice(response.status())).render();
      response = response.withBody("text/html; charset=utf-8", page);
    }
    return response.withVary("Accept");
  }

  private static String advice(int status) {
    return switch (status) {
      case 401 -> "The back office is for staff. Reload the page to sign in.";
      case 403 -> "You are not allowed to do that.";
      case 404 -> "We looked on every shelf, and it is not there.";
      case 409 -> "Your basket holds more than we have left. Please take something out.";
      case 429 -> "That was a lot at once. Let it steep for a minute.";
      default -> status < 500 ? "We could not make sense of that request." : "That was our fault.";
    };
  }
}
