/** Sets up redirects to links and the binding of query states in Spring Boot. */
@NullMarked
package dev.waymark.spring.boot;

import org.jspecify.annotations.NullMarked;
