/**
 * Route templates, which the router, the processor and the build plugin all read with one parser.
 */
@NullMarked
package dev.waymark.internal.template;

import org.jspecify.annotations.NullMarked;
