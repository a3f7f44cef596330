/** Set-up that the tests of several modules share. It is not published. */
@NullMarked
package dev.waymark.testing;

import org.jspecify.annotations.NullMarked;
