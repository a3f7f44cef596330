/**
 * A small kit of typed matchers for structured values such as {@code price:desc,name}. Start at
 * {@link dev.waymark.text.Matchers}.
 */
@NullMarked
package dev.waymark.text;

import org.jspecify.annotations.NullMarked;
