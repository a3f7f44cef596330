/**
 * Values to and from plain text. The runtime escapes that text for a path, query, header or cookie;
 * a codec never does.
 */
@NullMarked
package dev.waymark.codec;

import org.jspecify.annotations.NullMarked;
