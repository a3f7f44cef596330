/**
 * Pages from jte templates. They are compiled with the application, so the compiler checks each
 * link that they build and each argument that they are given.
 */
@NullMarked
package dev.waymark.jte;

import org.jspecify.annotations.NullMarked;
