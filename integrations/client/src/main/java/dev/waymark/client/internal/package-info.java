/** What both other packages need. It is not exported. */
@NullMarked
package dev.waymark.client.internal;

import org.jspecify.annotations.NullMarked;
