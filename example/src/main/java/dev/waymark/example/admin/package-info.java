/** The back office, with the middleware that signs staff in and checks their role. */
@NullMarked
package dev.waymark.example.admin;

import org.jspecify.annotations.NullMarked;
