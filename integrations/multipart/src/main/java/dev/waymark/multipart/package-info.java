/**
 * Reads {@code multipart/form-data} with Jetty's parser, on any server. Applications name nothing
 * here: they declare an {@link dev.waymark.http.Upload} in a form.
 */
@NullMarked
package dev.waymark.multipart;

import org.jspecify.annotations.NullMarked;
