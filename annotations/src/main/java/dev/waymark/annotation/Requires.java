package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares that middleware or a handler reads a value from the request's context. The build fails
 * if no earlier middleware {@link Provides} that value.
 *
 * <pre>{@code
 * @Requires(User.class)
 * class AdminsOnly implements Middleware {
 *   @Override
 *   public Response handle(Request request, Handler next) throws Exception {
 *     return request.context(User.class).isAdmin() ? next.handle(request) : Response.forbidden();
 *   }
 * }
 * }</pre>
 *
 * <p>A handler's {@link Context} parameter needs no such declaration. Middleware can also require
 * an annotation of your own, to read its values: see {@link Use}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Requires {
  /** Returns the exact types that are read from the context. */
  Class<?>[] value();
}
