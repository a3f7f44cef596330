/** Reads query states, their fields, and the types of single values. */
@NullMarked
package dev.waymark.processor.read.states;

import org.jspecify.annotations.NullMarked;
