/** Measures how the work for hostile input grows with its size, and how quickly it is refused. */
@NullMarked
package dev.waymark.robustness.scaling;

import org.jspecify.annotations.NullMarked;
