/**
 * Immutable requests and responses, and the types that handlers take and return. Start with {@link
 * dev.waymark.http.Response}, {@link dev.waymark.http.Request} and {@link
 * dev.waymark.http.Middleware}.
 */
@NullMarked
package dev.waymark.http;

import org.jspecify.annotations.NullMarked;
