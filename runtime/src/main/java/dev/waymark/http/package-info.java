/** Immutable requests and responses, and the handlers and middleware that pass them along. */
@NullMarked
package dev.waymark.http;

import org.jspecify.annotations.NullMarked;
