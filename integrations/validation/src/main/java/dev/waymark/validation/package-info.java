/** Bean Validation of requests. It has no API: adding the dependency turns it on. */
@NullMarked
package dev.waymark.validation;

import org.jspecify.annotations.NullMarked;
