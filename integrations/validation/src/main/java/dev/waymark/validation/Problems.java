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
        field = first ? positionOf(node.getName(), violation.getRootBeanClass()) : field;
        // Below a parameter, the path goes on from that parameter's key.
        path.append(first && violation.getExecutableParameters() == null ? "" : ".");
        path.append(node.getName());
      }
    }
    return new Found(field, element, path.toString(), message(violation));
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
