package dev.waymark.routing;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import org.jspecify.annotations.Nullable;

/** What the routes make of one request, before any middleware has run. */
final class Resolution {
  /** The route to run, if there is one. */
  final @Nullable Match match;

  /** The route's handler, or the router's own answer: a preflight's, 204, 308, 404 or 405. */
  final Handler answer;

  /** The policy for whatever is answered in the end. */
  final @Nullable CorsPolicy cors;

  final boolean preflight;

  Resolution(@Nullable Match match, Handler answer, @Nullable CorsPolicy cors, boolean preflight) {
    this.match = match;
    this.answer = answer;
    this.cors = cors;
    this.preflight = preflight;
  }
}
