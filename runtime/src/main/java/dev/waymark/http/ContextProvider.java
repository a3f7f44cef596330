package dev.waymark.http;

/**
 * Generic middleware that adds a {@code T} to the request's context. Implement it in place of
 * {@code @Provides}, which cannot name a type parameter.
 *
 * <pre>{@code
 * abstract class Load<T> implements ContextProvider<T> {
 *   abstract T load(Request request);
 *
 *   @Override
 *   public Response handle(Request request, Handler next) throws Exception {
 *     return next.handle(request.with(providedType(), load(request)));
 *   }
 * }
 * }</pre>
 *
 * <p>The compiler treats a subclass of {@code Load<User>} as if it had
 * {@code @Provides(User.class)}. The middleware must add the value whenever it calls the next
 * handler.
 *
 * @param <T> the exact type that the value is added under
 */
public interface ContextProvider<T> extends Middleware {
  /** Returns the type that the value is added under. */
  Class<T> providedType();
}
