package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a route as open to anyone, in an application that has a {@linkplain WebApp#guard guard}. A
 * route that is neither guarded nor public is a compile error there.
 *
 * <pre>{@code
 * class Health {
 *   @Route("/health")
 *   @Public
 *   String health() {
 *     return "ok";
 *   }
 * }
 *
 * @WebApp(routes = Health.class, guard = User.class)
 * class Library {}
 * }</pre>
 *
 * <p>On a class, it applies to the routes that the class declares or inherits. It does not apply to
 * routes that a subclass adds.
 *
 * <p>It removes no middleware. If the class has {@code @Use(SignIn.class)}, a public handler in it
 * still needs a sign-in.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Public {}
