/** Prints an application's routes as a table. */
@NullMarked
package dev.waymark.contract.internal.listing;

import org.jspecify.annotations.NullMarked;
