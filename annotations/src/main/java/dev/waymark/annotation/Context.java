package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to a value that middleware has added to the request, such as the
 * signed-in user.
 *
 * <pre>{@code
 * @Route("/me")
 * @Use(SignIn.class) // SignIn has @Provides(User.class)
 * String me(@Context User user) {
 *   return user.name();
 * }
 * }</pre>
 *
 * <p>The value is looked up by the parameter's exact type. If no middleware of the route {@link
 * Provides} that type, the build fails. An {@code Optional} or {@code @Nullable} parameter needs no
 * provider. The router itself provides {@code Json}, {@code Limits} and {@code MatchedRoute}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Context {}
