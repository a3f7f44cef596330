/**
 * The goals {@code routes}, {@code lock} and {@code check}. They read the processor's manifests and
 * {@code waymark.lock} into contracts, and compare two contracts by trying links on both.
 */
@NullMarked
package dev.waymark.maven;

import org.jspecify.annotations.NullMarked;
