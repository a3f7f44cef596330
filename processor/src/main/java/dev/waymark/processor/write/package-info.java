/** The last stage: files from a checked model. Users' text reaches them only as quoted literals. */
@NullMarked
package dev.waymark.processor.write;

import org.jspecify.annotations.NullMarked;
