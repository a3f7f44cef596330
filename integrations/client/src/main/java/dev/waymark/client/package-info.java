/**
 * Configures the clients that {@code @Client} generates, and tells how their calls failed. Start at
 * {@link dev.waymark.client.ClientConfig}.
 */
@NullMarked
package dev.waymark.client;

import org.jspecify.annotations.NullMarked;
