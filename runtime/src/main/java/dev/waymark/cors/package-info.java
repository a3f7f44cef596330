/**
 * Cross-origin resource sharing by the Fetch standard. {@code @Cors} compiles to these policies.
 */
@NullMarked
package dev.waymark.cors;

import org.jspecify.annotations.NullMarked;
