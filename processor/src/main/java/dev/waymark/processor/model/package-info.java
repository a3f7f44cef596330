/** What the annotations say, as immutable records. Checks and writers see nothing else. */
@NullMarked
package dev.waymark.processor.model;

import org.jspecify.annotations.NullMarked;
