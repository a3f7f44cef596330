/**
 * Random applications, for faults that show only when features meet. {@link
 * dev.waymark.applications.Laws} is the way in.
 */
@NullMarked
package dev.waymark.applications;

import org.jspecify.annotations.NullMarked;
