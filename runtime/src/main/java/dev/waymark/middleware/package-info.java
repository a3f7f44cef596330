/**
 * The built-in middleware. {@code @Use} names a class, so to give one its settings, either hand an
 * instance to the router's builder or name a subclass whose constructor passes them on.
 */
@NullMarked
package dev.waymark.middleware;

import org.jspecify.annotations.NullMarked;
