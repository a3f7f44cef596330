/** Reads the Java types of JSON bodies and results as Jackson sees them. */
@NullMarked
package dev.waymark.processor.read.json;

import org.jspecify.annotations.NullMarked;
