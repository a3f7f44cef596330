/**
 * What a host name means beyond its syntax: its public suffix, its apex domain and its Punycode.
 * Start at {@link dev.waymark.domains.DomainName}. Nothing here touches the network.
 */
@NullMarked
package dev.waymark.domains;

import org.jspecify.annotations.NullMarked;
