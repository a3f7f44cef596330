/**
 * URIs by RFC 3986 and RFC 3987, as immutable values. Start at {@link dev.waymark.uri.Uri}, which
 * parses, builds, resolves and normalizes them. Nothing here touches the network.
 */
@NullMarked
package dev.waymark.uri;

import org.jspecify.annotations.NullMarked;
