package dev.waymark.internal.validation;

import dev.waymark.query.BindingProblem;
import java.lang.reflect.Method;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Bean Validation, as {@code waymark-validation} provides it. No check descends into another
 * object: whoever binds that one checks it, and knows its place in the request.
 *
 * <p>The key of a problem is a Java path such as {@code tags[2]}; see {@link Violations#moved}.
 */
public interface Constraints {
  /** The installed implementation, if there is one. */
  @Nullable Constraints INSTALLED =
      ServiceLoader.load(Constraints.class, Constraints.class.getClassLoader())
          .findFirst()
          .orElse(null);

  /** Whether the class or any of its properties has a constraint. */
  boolean constrains(Class<?> type);

  /** Checks an object and its properties. */
  List<BindingProblem> ofObject(Object value);

  /** Checks the value that a property would have, for an object that cannot be made. */
  List<BindingProblem> ofProperty(Class<?> type, String name, @Nullable Object value);

  /** Checks one argument of a handler. The path starts below the parameter, and may be empty. */
  List<BindingProblem> ofArgument(Object handler, Method method, int index, @Nullable Object value);
}
