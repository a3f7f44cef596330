/** Hands files to the compiler. Each kind of file has its writers in a package below. */
@NullMarked
package dev.waymark.processor.write;

import org.jspecify.annotations.NullMarked;
