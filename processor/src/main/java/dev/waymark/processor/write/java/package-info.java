/** Writes the Java classes: links, binders, endpoints, routers and clients. */
@NullMarked
package dev.waymark.processor.write.java;

import org.jspecify.annotations.NullMarked;
