package dev.waymark.spring.boot;

import dev.waymark.query.BindingException;
import dev.waymark.query.QueryBinder;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Finds the generated binder of a handler's parameter, and binds with it. */
final class QueryStates {
  private static final ClassValue<Optional<QueryBinder<?>>> BINDERS =
      new ClassValue<>() {
        @Override
        protected Optional<QueryBinder<?>> computeValue(Class<?> type) {
          return find(type);
        }
      };

  private QueryStates() {}

  static boolean isState(MethodParameter parameter) {
    return BINDERS.get(parameter.getParameterType()).isPresent();
  }

  static Object bind(MethodParameter parameter, @Nullable String query) {
    try {
      return BINDERS
          .get(parameter.getParameterType())
          .orElseThrow()
          .parse(query == null ? "" : query);
    } catch (BindingException e) {
      throw new BadQueryAdvice.BadQueryException(parameter, e);
    }
  }

  /** Whether the handler judges the state's errors itself, in the parameter that follows it. */
  static boolean takesErrors(MethodParameter parameter) {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return next < types.length && Errors.class.isAssignableFrom(types[next]);
  }

  /** Runs Spring's validators if the parameter asks for that, and returns whether they object. */
  static boolean isInvalid(MethodParameter parameter, DataBinder binder) {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        binder.validate(hints);
        return binder.getBindingResult().hasErrors();
      }
    }
    return false;
  }

  private static Optional<QueryBinder<?>> find(Class<?> type) {
    String name = "";
    Class<?> outermost = type;
    for (; outermost.getEnclosingClass() != null; outermost = outermost.getEnclosingClass()) {
      name = "_" + outermost.getSimpleName() + name;
    }
    try {
      Method binder =
          Class.forName(outermost.getName() + name + "Binder", false, type.getClassLoader())
              .getDeclaredMethod("binder");
      if (!QueryBinder.class.isAssignableFrom(binder.getReturnType())) {
        return Optional.empty();
      }
      ReflectionUtils.makeAccessible(binder);
      return Optional.ofNullable((QueryBinder<?>) ReflectionUtils.invokeMethod(binder, null));
    } catch (ClassNotFoundException | NoSuchMethodException | NoClassDefFoundError notAState) {
      return Optional.empty();
    }
  }
}
