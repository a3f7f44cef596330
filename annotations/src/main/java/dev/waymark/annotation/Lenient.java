package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Replaces a handler's invalid values with their defaults, instead of answering 400. Use it for a
 * page whose URL people edit by hand.
 *
 * <pre>{@code
 * @Route("/books") // GET /books?page=abc shows page 1
 * @Lenient
 * String list(@Param @Default("1") int page) {
 *   return "Page " + page;
 * }
 * }</pre>
 *
 * <p>It applies to query parameters, form fields, headers and cookies. An invalid element of a list
 * is dropped. A value with no default is still required.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Lenient {}
