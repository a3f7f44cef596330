/** Spring's handlers as records. Their values and states are those of Waymark's own model. */
@NullMarked
package dev.waymark.spring.processor.model;

import org.jspecify.annotations.NullMarked;
