/** Holds the processor that the compiler finds as a service. It has no API. */
@NullMarked
package dev.waymark.spring.processor;

import org.jspecify.annotations.NullMarked;
