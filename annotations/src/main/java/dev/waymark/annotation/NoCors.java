package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns CORS off for a handler or a route class, where a {@link Cors} on its class or application
 * would apply.
 *
 * <pre>{@code
 * @Cors
 * class Orders {
 *   @Route("/orders")
 *   String list() {
 *     return "for any origin";
 *   }
 *
 *   @Route("/audit")
 *   @NoCors
 *   String audit() {
 *     return "for this site's own pages";
 *   }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface NoCors {}
