/**
 * A tea shop that is built with Waymark. {@link dev.waymark.example.Shop} lists its routes and
 * middleware, and {@link dev.waymark.example.Main} serves it.
 */
@NullMarked
package dev.waymark.example;

import org.jspecify.annotations.NullMarked;
