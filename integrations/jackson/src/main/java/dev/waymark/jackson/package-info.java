/** JSON bodies through Jackson. A router finds it once it is on the class path or module path. */
@NullMarked
package dev.waymark.jackson;

import org.jspecify.annotations.NullMarked;
