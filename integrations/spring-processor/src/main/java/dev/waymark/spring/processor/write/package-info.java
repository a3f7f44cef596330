/**
 * Names the builders of a controller, and writes its links, its browser module and its manifest.
 */
@NullMarked
package dev.waymark.spring.processor.write;

import org.jspecify.annotations.NullMarked;
