/** What the link builders, their processor and the URL contract share. It is no API. */
@NullMarked
package dev.waymark.spring.internal;

import org.jspecify.annotations.NullMarked;
