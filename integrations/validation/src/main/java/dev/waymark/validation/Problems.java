package dev.waymark.validation;

import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns violations, which come in no order, into problems in the order of the declarations. */
final class Problems {
  /** Bounds the answer to a list of thousands of bad values. */
  private static final int MAX_PROBLEMS = 100;

  private record Found(int field, int element, String path, String message) {}

  private Problems() {}

  static List<BindingProblem> of(Stream<? extends ConstraintViolation<?>> violations) {
    return violations
        .map(Problems::locate)
        .distinct()
        .sorted(
            Comparator.comparingInt(Found::field)
                .thenComparingInt(Found::element)
                .thenComparing(Found::path)
                .thenComparing(Found::message))
        .limit(MAX_PROBLEMS)
        .map(found -> Violations.because(Source.BODY, found.path, found.message))
        .toList();
  }

  private static Found locate(ConstraintViolation<?> violation) {
    StringBuilder path = new StringBuilder();
    int field = Integer.MAX_VALUE;
    int element = -1;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKey() != null) {
        path.append('.').append(node.getKey());
      } else if (node.isInIterable()) {
        Integer index = node.getIndex();
        path.append('[').append(index == null ? "" : index).append(']');
        element = element < 0 && index != null ? index : element;
      }
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        boolean first = path.isEmpty();
        String name =
            first ? fieldOf(node.getName(), violation.getRootBeanClass()) : node.getName();
        field = first ? positionOf(name, violation.getRootBeanClass()) : field;
        // Below a parameter, the path goes on from that parameter's key.
        path.append(first && violation.getExecutableParameters() == null ? "" : ".");
        path.append(name);
      }
    }
    return new Found(field, element, path.toString(), message(violation));
  }

  /**
   * Returns the name of the field behind a property. Bean Validation takes the accessor of a field
   * {@code isAdult}, as a record or Kotlin has it, for the getter of another property, "adult".
   */
  private static String fieldOf(String property, Class<?> type) {
    List<Field> fields =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(each -> Stream.of(each.getDeclaredFields()))
            .toList();
    return fields.stream().anyMatch(field -> field.getName().equals(property))
        ? property
        : fields.stream()
            .filter(field -> hasAccessorOf(property, field))
            .map(Field::getName)
            .findFirst()
            .orElse(property);
  }

  private static boolean hasAccessorOf(String property, Field field) {
    String name = field.getName();
    return Stream.of("is", "has", "get").anyMatch(each -> name.equalsIgnoreCase(each + property))
        && Stream.of(field.getDeclaringClass().getDeclaredMethods())
            .anyMatch(method -> method.getName().equals(name) && method.getParameterCount() == 0);
  }

  private static int positionOf(String name, Class<?> type) {
    int index = Stream.of(type.getDeclaredFields()).map(Field::getName).toList().indexOf(name);
    return index < 0 ? Integer.MAX_VALUE - 1 : index;
  }

  /** The standard message of a size with no maximum shows the greatest int. */
  private static String message(ConstraintViolation<?> violation) {
    return violation.getConstraintDescriptor().getAnnotation() instanceof Size size
        ? violation
            .getMessage()
            .replace(
                "between " + size.min() + " and " + Integer.MAX_VALUE, "at least " + size.min())
        : violation.getMessage();
  }
}
