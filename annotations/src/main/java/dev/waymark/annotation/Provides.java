package dev.waymark.annotation;

import dev.waymark.http.Request;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares that middleware adds a value to the request's context, so that handlers can take it with
 * {@link Context}.
 *
 * <pre>{@code
 * record Tenant(String name) {}
 *
 * @Provides(Tenant.class)
 * class FindTenant implements Middleware {
 *   @Override
 *   public Response handle(Request request, Handler next) throws Exception {
 *     Tenant tenant = new Tenant(request.header("X-Tenant").orElse("demo"));
 *     return next.handle(request.with(Tenant.class, tenant));
 *   }
 * }
 * }</pre>
 *
 * <p>The middleware must add each value, with {@link Request#with}, whenever it calls the next
 * handler. The compiler checks every {@link Requires} and {@link Context} against these
 * declarations.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Provides {
  /** Returns the exact types that the values are added under. */
  Class<?>[] value();
}
