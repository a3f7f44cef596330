/**
 * The built-in middleware: authentication, logging, compression, rate limits, security headers,
 * static files and more.
 *
 * <p>{@code @Use} and {@code @WebApp} name middleware by its class. To configure one, either pass
 * an instance to the generated router's builder, or name a subclass whose constructor passes the
 * settings on:
 *
 * <pre>{@code
 * class TenAMinute extends RateLimit {
 *   TenAMinute() {
 *     super(10, Duration.ofMinutes(1));
 *   }
 * }
 * }</pre>
 */
@NullMarked
package dev.waymark.middleware;

import org.jspecify.annotations.NullMarked;
