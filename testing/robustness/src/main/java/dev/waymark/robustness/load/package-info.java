/** Loads a server that runs in a JVM of its own with a small heap, over loopback. */
@NullMarked
package dev.waymark.robustness.load;

import org.jspecify.annotations.NullMarked;
