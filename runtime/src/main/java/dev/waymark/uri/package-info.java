/** Immutable URI values and their parser. */
@NullMarked
package dev.waymark.uri;

import org.jspecify.annotations.NullMarked;
