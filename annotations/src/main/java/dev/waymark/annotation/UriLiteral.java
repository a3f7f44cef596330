package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Checks at compile time that a {@code String} constant is a valid URI reference, by RFC 3986.
 *
 * <pre>{@code
 * class Addresses {
 *   @UriLiteral static final String HELP = "https://example.com/help?topic=sign-in";
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface UriLiteral {}
