package dev.waymark.generated;

import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.lang.annotation.Annotation;
import java.util.Arrays;

/**
 * A composed annotation with its values, as a router spells it out. It is also the step that puts
 * itself into the context, just before the middleware that requires it.
 *
 * @param <A> the annotation type, which the subclass implements
 */
public abstract class AnnotationStep<A extends Annotation> implements Annotation, Middleware {
  private final Class<A> type;
  private final String names;

  /** Takes the annotation type and the names of its elements. */
  protected AnnotationStep(Class<A> type, String... names) {
    this.type = type;
    this.names = String.join(" ", names);
  }

  /** Returns the values of any such annotation, in the order of the names. */
  protected abstract Object[] valuesOf(A annotation);

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    return next.handle(request.with(type, type.cast(this)));
  }

  @Override
  public final Class<A> annotationType() {
    return type;
  }

  @Override
  public final boolean equals(Object other) {
    return type.isInstance(other)
        && Arrays.deepEquals(valuesOf(type.cast(this)), valuesOf(type.cast(other)));
  }

  @Override
  public final int hashCode() {
    Object[] values = valuesOf(type.cast(this));
    String[] each = names.split(" ", -1);
    int hash = 0;
    for (int i = 0; i < values.length; i++) {
      // Wrapping it has any kind of array hashed by its content, and adds 31.
      hash += (127 * each[i].hashCode()) ^ (Arrays.deepHashCode(new Object[] {values[i]}) - 31);
    }
    return hash;
  }

  @Override
  public final String toString() {
    return "@" + type.getSimpleName() + Arrays.deepToString(valuesOf(type.cast(this)));
  }
}
