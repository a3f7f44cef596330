/** Starts the benchmarks, and reads the public data that they share. */
@NullMarked
package dev.waymark.benchmarks;

import org.jspecify.annotations.NullMarked;
