/** The service that the runtime loads. Nothing here is for applications. */
@NullMarked
package dev.waymark.domains.internal;

import org.jspecify.annotations.NullMarked;
