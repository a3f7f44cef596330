/** Reads Waymark's own route classes, applications and clients. */
@NullMarked
package dev.waymark.processor.read.routes;

import org.jspecify.annotations.NullMarked;
