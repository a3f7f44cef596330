/**
 * Writes ES modules with TypeScript declarations: link builders, binders, stores and clients. The
 * logic is in the JavaScript resources of this package, and what is generated only describes to it.
 */
@NullMarked
package dev.waymark.processor.write.typescript;

import org.jspecify.annotations.NullMarked;
