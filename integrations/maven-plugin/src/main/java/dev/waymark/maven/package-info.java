/**
 * The goals {@code routes}, {@code lock} and {@code check}. Each hands its work to {@link
 * dev.waymark.contract.UrlContract}.
 */
@NullMarked
package dev.waymark.maven;

import org.jspecify.annotations.NullMarked;
