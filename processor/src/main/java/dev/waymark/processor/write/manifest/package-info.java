/** Writes the list of routes that the URL contract is checked against. */
@NullMarked
package dev.waymark.processor.write.manifest;

import org.jspecify.annotations.NullMarked;
