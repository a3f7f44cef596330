/** A Jazzer target for each of Waymark's parsers, and the laws that their results must keep. */
@NullMarked
package dev.waymark.robustness.fuzz;

import org.jspecify.annotations.NullMarked;
