/** The catalogue of compile errors, and the list that collects them. */
@NullMarked
package dev.waymark.processor.report;

import org.jspecify.annotations.NullMarked;
