/**
 * The binding engine: it reads queries, forms, headers and cookies into values, and writes values
 * back. The classes that generated code names extend the ones here, and add no logic.
 */
@NullMarked
package dev.waymark.internal.binding;

import org.jspecify.annotations.NullMarked;
