/** Checks of the model. They use the runtime's own parsers, so that the two cannot disagree. */
@NullMarked
package dev.waymark.processor.check;

import org.jspecify.annotations.NullMarked;
