/** Reads Spring's annotations by name, as Spring merges them, and with none of Spring's classes. */
@NullMarked
package dev.waymark.spring.processor.read;

import org.jspecify.annotations.NullMarked;
