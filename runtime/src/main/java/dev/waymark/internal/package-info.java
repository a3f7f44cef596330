/** Helpers that several runtime packages share. Not exported, and free to change in any release. */
@NullMarked
package dev.waymark.internal;

import org.jspecify.annotations.NullMarked;
