package dev.waymark.routing;

import static java.util.stream.Collectors.joining;

import dev.waymark.http.Handler;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Segment.Kind;
import dev.waymark.internal.template.Template;
import java.util.List;
import java.util.Optional;

/** Answers a former template with a 308 to the present one. */
final class Moved implements Handler {
  private final Template present;

  Moved(Template former, Template present) {
    this.present = present;
    Optional<String> lacking = former.firstLacking(present);
    if (lacking.isPresent()) {
      throw new IllegalArgumentException(
          "the former template " + former.text() + " has no value for {" + lacking.get() + "}");
    }
  }

  /** Returns a 308 to an encoded path, which starts with one slash, with the request's query. */
  static Response to(String path, Request request) {
    String query = request.encodedQuery();
    return Response.of(308)
        .withLocation(new Link(Percent.repair(query.isEmpty() ? path : path + '?' + query)));
  }

  /** Answers 404 where a value does not fit the present template, or the redirects could loop. */
  @Override
  public Response handle(Request request) {
    // A former template has no middleware, so this is the router's own match.
    Match match = (Match) request.context(MatchedRoute.class);
    String path = presentPath(match);
    Match next = match.target.routes.find(request.method(), path);
    return next == null || next.target.route.handler() instanceof Moved
        ? Response.notFound()
        : to(path, request);
  }

  private String presentPath(MatchedRoute match) {
    StringBuilder path = new StringBuilder();
    for (Segment segment : present.segments()) {
      path.append('/').append(Percent.encode(segment.prefix(), Percent.SEGMENT));
      if (segment.kind() != Kind.LITERAL) {
        List<String> values =
            segment.kind() == Kind.REST ? match.rest() : List.of(match.value(segment.name()));
        path.append(
            values.stream().map(v -> Percent.encode(v, Percent.PATH_VALUE)).collect(joining("/")));
      }
      path.append(Percent.encode(segment.suffix(), Percent.SEGMENT));
    }
    return path.toString();
  }
}
