/** The first stage: elements into the model. It reports what leaves no model to check. */
@NullMarked
package dev.waymark.processor.read;

import org.jspecify.annotations.NullMarked;
