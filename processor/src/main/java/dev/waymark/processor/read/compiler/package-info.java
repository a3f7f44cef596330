/**
 * What every reader needs from the compiler, with the quirks of javac, ecj and Lombok evened out.
 * Nothing here knows of routes.
 */
@NullMarked
package dev.waymark.processor.read.compiler;

import org.jspecify.annotations.NullMarked;
