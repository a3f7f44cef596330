/**
 * Serves a handler on Jetty core, with no servlets. Start at {@link dev.waymark.jetty.JettyServer}.
 */
@NullMarked
package dev.waymark.jetty;

import org.jspecify.annotations.NullMarked;
