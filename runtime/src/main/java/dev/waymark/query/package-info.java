/** Query strings to and from typed state. The processor writes a binder for each state. */
@NullMarked
package dev.waymark.query;

import org.jspecify.annotations.NullMarked;
