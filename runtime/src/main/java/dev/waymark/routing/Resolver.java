package dev.waymark.routing;

import static java.util.stream.Collectors.joining;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Container;
import java.lang.System.Logger.Level;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses between a route and the answers that a router gives by itself. */
final class Resolver {
  private final Trie trie;
  private final TrailingSlash trailingSlash;
  private final Resolution unknown;

  Resolver(Trie trie, TrailingSlash trailingSlash, @Nullable CorsPolicy appCors) {
    this.trie = trie;
    this.trailingSlash = trailingSlash;
    this.unknown = new Resolution(null, request -> Response.notFound(), appCors, false);
  }

  @SuppressWarnings("ReferenceEquality") // There is one answer for all unknown paths.
  boolean knows(String path) {
    return resolve(HttpMethod.GET, path, null) != unknown;
  }

  Resolution resolve(Request request) {
    String path = request.encodedPath();
    return CorsPolicy.isPreflight(request)
        ? preflight(request, path)
        : resolve(request.method(), path, request);
  }

  private Resolution resolve(HttpMethod method, String path, @Nullable Request asked) {
    Resolution exact = exactly(method, path);
    if (exact != null) {
      return exact;
    }
    if (trailingSlash != TrailingSlash.STRICT && path.length() > 1 && !path.endsWith("//")) {
      String other = path.endsWith("/") ? path.substring(0, path.length() - 1) : path + '/';
      // No template has an empty segment before its last, so "other" never starts with two slashes.
      Resolution near = exactly(method, other);
      if (near != null) {
        boolean judged = asked != null && asked.findContext(Container.class).isPresent();
        return trailingSlash == TrailingSlash.ACCEPT && !judged
            ? near
            : new Resolution(null, request -> Moved.to(other, request), near.cors, false);
      }
    }
    return unknown;
  }

  private @Nullable Resolution exactly(HttpMethod method, String path) {
    Match match = trie.find(method, path);
    if (match != null) {
      return new Resolution(match, match.target.pipeline, match.target.cors, false);
    }
    Set<HttpMethod> allowed = EnumSet.noneOf(HttpMethod.class);
    CorsPolicy cors = null;
    for (HttpMethod other : HttpMethod.values()) {
      Match sibling = trie.find(other, path);
      if (sibling != null) {
        allowed.add(other);
        cors = cors != null ? cors : sibling.target.cors;
      }
    }
    if (allowed.isEmpty()) {
      return null;
    }
    allowed.add(HttpMethod.OPTIONS);
    return new Resolution(null, new WrongMethod(allowed), cors, false);
  }

  /** The route of the requested method decides, not that of OPTIONS. */
  private Resolution preflight(Request request, String path) {
    Resolution requested =
        request
            .header("Access-Control-Request-Method")
            .flatMap(HttpMethod::find)
            .map(method -> resolve(method, path, request))
            .filter(resolution -> !(resolution.answer instanceof WrongMethod))
            .orElse(null);
    CorsPolicy policy = requested == null ? null : requested.cors;
    if (requested != null && policy != null) {
      return new Resolution(requested.match, policy::preflight, policy, true);
    }
    logDenial(
        request, requested == null ? "no route takes that method" : "its route has no policy");
    Resolution options = resolve(HttpMethod.OPTIONS, path, request);
    // Guards let preflights pass, so one must never reach a handler, not even that of OPTIONS.
    Handler answer = options.match == null ? options.answer : unused -> Response.noContent();
    return new Resolution(null, answer, null, false);
  }

  static void logDenial(Request request, String reason) {
    System.getLogger("dev.waymark.cors")
        .log(Level.DEBUG, () -> "Denied " + request + ": " + reason);
  }

  private static final class WrongMethod implements Handler {
    final Set<HttpMethod> allowed;

    WrongMethod(Set<HttpMethod> allowed) {
      this.allowed = allowed;
    }

    @Override
    public Response handle(Request request) {
      String allow = allowed.stream().map(HttpMethod::name).collect(joining(", "));
      Response response =
          request.method() == HttpMethod.OPTIONS
              ? Response.noContent()
              : Response.problem(405, "This path takes " + allow + ".");
      return response.withHeader("Allow", allow);
    }
  }
}
