/**
 * The URL contract as a library, and as the program {@link dev.waymark.contract.Main}. {@link
 * dev.waymark.contract.UrlContract} lists routes, writes {@code waymark.lock} and checks it. The
 * {@code internal} packages are not API.
 */
@NullMarked
package dev.waymark.contract;

import org.jspecify.annotations.NullMarked;
