/**
 * The URL contract as a library, and as the program {@link dev.waymark.contract.Main}. {@link
 * dev.waymark.contract.UrlContract} lists routes, writes {@code waymark.lock} and checks it. Only
 * this package is API; those below it may change in any release.
 */
@NullMarked
package dev.waymark.contract;

import org.jspecify.annotations.NullMarked;
