/**
 * The router, which takes a request through its pipeline, and the links that lead to its routes.
 */
@NullMarked
package dev.waymark.routing;

import org.jspecify.annotations.NullMarked;
