/** What the binders of queries and of JSON share to check values that they have read. */
@NullMarked
package dev.waymark.internal.validation;

import org.jspecify.annotations.NullMarked;
