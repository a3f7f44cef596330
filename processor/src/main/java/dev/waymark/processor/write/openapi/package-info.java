/** Writes an application's OpenAPI 3.1 document, as JSON and as YAML. */
@NullMarked
package dev.waymark.processor.write.openapi;

import org.jspecify.annotations.NullMarked;
