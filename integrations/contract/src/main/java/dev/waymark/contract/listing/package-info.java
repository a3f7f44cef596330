/** Prints an application's routes as a table. */
@NullMarked
package dev.waymark.contract.listing;

import org.jspecify.annotations.NullMarked;
