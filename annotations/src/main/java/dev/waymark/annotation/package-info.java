/**
 * The annotations that declare URLs. Start with {@link dev.waymark.annotation.Route}, {@link
 * dev.waymark.annotation.QueryState} and {@link dev.waymark.annotation.WebApp}.
 */
@NullMarked
package dev.waymark.annotation;

import org.jspecify.annotations.NullMarked;
