/** Reads {@code waymark.lock} and the processor's manifests into the model, and writes the lock. */
@NullMarked
package dev.waymark.contract.internal.file;

import org.jspecify.annotations.NullMarked;
