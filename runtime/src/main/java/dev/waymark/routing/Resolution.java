package dev.waymark.routing;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import org.jspecify.annotations.Nullable;

/**
 * What the routes make of one request, before any middleware has run.
 *
 * @param match the route to run, if there is one
 * @param answer the router's own answer where there is none: a preflight's, 204, 308, 404 or 405
 * @param cors the policy for whatever is answered in the end
 */
record Resolution(
    @Nullable Match match, Handler answer, @Nullable CorsPolicy cors, boolean preflight) {}
