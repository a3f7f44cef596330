/** The JSON API: an interface that declares it, and the class that serves it. */
@NullMarked
package dev.waymark.example.api;

import org.jspecify.annotations.NullMarked;
