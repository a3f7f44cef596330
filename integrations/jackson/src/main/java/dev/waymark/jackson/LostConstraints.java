package dev.waymark.jackson;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the constraints that Bean Validation does not read: it knows only the fields and getters of
 * the object. The compiler warns of them too, but does not see every class that a mapper can make.
 */
final class LostConstraints {
  private LostConstraints() {}

  /** Returns those that one class declares for the objects of another, or for its own. */
  static Stream<Declaration> in(Class<?> source, Class<?> made) {
    return Declaration.find(source, LostConstraints::among).stream()
        .filter(each -> takesInput(each.place(), made))
        .filter(each -> !each.bounds().stream().allMatch(one -> isRepeated(one, each, made)));
  }

  private static List<Annotation> among(Annotation[] annotations) {
    return Stream.of(annotations).filter(LostConstraints::isConstraint).toList();
  }

  private static boolean isConstraint(Annotation annotation) {
    return Stream.of(annotation.annotationType().getAnnotations())
        .anyMatch(each -> each.annotationType().getName().equals("jakarta.validation.Constraint"));
  }

  private static boolean takesInput(AnnotatedElement place, Class<?> made) {
    if (place instanceof Field field) {
      return !field.getDeclaringClass().isAssignableFrom(made);
    }
    Executable owner = ((Parameter) place).getDeclaringExecutable();
    return !(owner instanceof Method method)
        || (Modifier.isStatic(method.getModifiers())
            ? method.getReturnType().isAssignableFrom(made)
            : method.getName().startsWith("set")
                || !method.getDeclaringClass().isAssignableFrom(made));
  }

  private static boolean isRepeated(Annotation constraint, Declaration copy, Class<?> made) {
    List<String> stems = copy.names().stream().map(Declaration::stem).toList();
    return Declaration.withSupertypes(made)
        .<Member>flatMap(
            type ->
                Stream.concat(
                    Stream.of(type.getDeclaredFields()),
                    Stream.of(type.getDeclaredMethods())
                        .filter(method -> method.getParameterCount() == 0)))
        .filter(each -> stems.isEmpty() || stems.contains(Declaration.stem(each.getName())))
        .anyMatch(
            each -> ((AnnotatedElement) each).isAnnotationPresent(constraint.annotationType()));
  }
}
