package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code <Type>Client} for an interface with routes. That class implements the interface
 * by calling a server, and needs the dependency {@code dev.waymark:waymark-client}.
 *
 * <p>On a route class, it generates a client that stands alone. That one has only the parameters
 * that travel, so callers need neither the class nor its {@link Context} types.
 *
 * <p>In an interface, each abstract method must have a {@link Route}, here or in an interface that
 * this one extends. So an empty interface that extends another gives a client for an API from a
 * jar.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Client {}
