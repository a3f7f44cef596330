/** Turns a link into a URL of the Spring application that serves the current request. */
@NullMarked
package dev.waymark.spring;

import org.jspecify.annotations.NullMarked;
