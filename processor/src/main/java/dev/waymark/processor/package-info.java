/**
 * The entry to the processor. {@link dev.waymark.processor.WaymarkProcessor} explains its stages.
 */
@NullMarked
package dev.waymark.processor;

import org.jspecify.annotations.NullMarked;
