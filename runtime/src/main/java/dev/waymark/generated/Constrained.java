package dev.waymark.generated;

import dev.waymark.internal.validation.Constraints;
import dev.waymark.query.BindingProblem.Source;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A parameter of a handler that has Bean Validation constraints. */
@SuppressWarnings("exports")
public final class Constrained {
  final @Nullable Source source;
  final String key;
  final int index;
  final Method method;
  final Constraints constraints;

  /**
   * Names the parameter at an index of a method.
   *
   * @param source null for a path variable
   */
  public Constrained(
      @Nullable Source source,
      String key,
      int index,
      Class<?> owner,
      String name,
      Class<?>... parameters) {
    Constraints installed = Constraints.INSTALLED;
    if (installed == null) {
      throw new IllegalStateException(
          "the constraints of " + owner + " need dev.waymark:waymark-validation at run time");
    }
    this.constraints = installed;
    this.source = source;
    this.key = key;
    this.index = index;
    try {
      this.method = owner.getDeclaredMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(owner + " has changed; recompile it with the processor", e);
    }
  }
}
