/** Benchmarks of whole processes: servers under load, their start, and the compiler. */
@NullMarked
package dev.waymark.benchmarks.whole;

import org.jspecify.annotations.NullMarked;
