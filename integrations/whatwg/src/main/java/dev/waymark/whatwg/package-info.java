/**
 * Reads URLs as browsers do, by the WHATWG URL Standard. Start at {@link
 * dev.waymark.whatwg.WebUrl}. Nothing here touches the network.
 */
@NullMarked
package dev.waymark.whatwg;

import org.jspecify.annotations.NullMarked;
