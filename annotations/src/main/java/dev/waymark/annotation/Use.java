package dev.waymark.annotation;

import dev.waymark.http.Middleware;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs middleware around a handler, or around every handler of a class. Middleware does the job of
 * a servlet filter or an interceptor.
 *
 * <pre>{@code
 * @Route("/admin")
 * @Use(SignIn.class)
 * class Admin {
 *   @Route("/report")
 *   @Use(Gzip.class) // runs after SignIn
 *   String report() {
 *     return "All is well.";
 *   }
 * }
 * }</pre>
 *
 * <ul>
 *   <li>The middleware of {@link WebApp#use} runs first, then the class's, and then the method's.
 *   <li>The classes in one list run in the order of that list.
 *   <li>If the class and the method both list {@code SignIn}, it runs once, at the class's
 *       position.
 *   <li>A subclass inherits the middleware of its supertypes. Its own runs after theirs.
 * </ul>
 *
 * <p>For roles and permissions, put {@code @Use} on an annotation of your own. The middleware then
 * runs wherever that annotation stands. To read the annotation's values, the middleware lists it in
 * {@link Requires}:
 *
 * <pre>{@code
 * @Use({SignIn.class, RoleCheck.class})
 * public @interface Role {
 *   String value();
 * }
 *
 * @Requires({User.class, Role.class})
 * class RoleCheck implements Middleware {
 *   @Override
 *   public Response handle(Request request, Handler next) throws Exception {
 *     String role = request.context(Role.class).value();
 *     return request.context(User.class).roles().contains(role)
 *         ? next.handle(request)
 *         : Response.forbidden();
 *   }
 * }
 *
 * class Orders {
 *   @Route(value = "/orders/{id}", method = HttpMethod.DELETE)
 *   @Role("manager")
 *   void cancel(long id) {}
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {
  /** Returns the middleware classes, in the order in which they run. */
  Class<? extends Middleware>[] value();
}
