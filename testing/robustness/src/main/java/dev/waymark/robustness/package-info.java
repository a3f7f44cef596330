/** Starts the runs that try Waymark with bad input and load, each in a JVM of its own. */
@NullMarked
package dev.waymark.robustness;

import org.jspecify.annotations.NullMarked;
