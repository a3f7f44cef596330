package dev.waymark.jackson;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code @Range}, {@code @Length} and {@code @Size} of one property. */
final class Bounds {
  /** A field that has bounds. */
  record OfField(Field field, Bounds bounds) {}

  private static final String PACKAGE = "dev.waymark.annotation.";
  static final Set<String> NAMES = Set.of(PACKAGE + "Range", PACKAGE + "Length", PACKAGE + "Size");

  private static final ClassValue<List<OfField>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<OfField> computeValue(Class<?> type) {
          if (type.getClassLoader() == null) {
            return List.of();
          }
          ClassFiles.requireVisible(type, NAMES, "dev.waymark:waymark-annotations");
          List<OfField> fields = new ArrayList<>();
          for (Field field : type.getDeclaredFields()) {
            Bounds bounds = of(Stream.of(field));
            if (!bounds.isEmpty() && !Modifier.isStatic(field.getModifiers())) {
              fields.add(new OfField(field, bounds));
            }
          }
          if (type.getSuperclass() != null) {
            fields.addAll(get(type.getSuperclass()));
          }
          return List.copyOf(fields);
        }
      };

  private interface Bound {
    void check(Object value, Supplier<String> path, Findings findings);
  }

  private final List<Bound> ofWhole = new ArrayList<>();
  private final List<Bound> ofEach = new ArrayList<>();

  private final List<Annotation> annotations;

  Bounds(List<Annotation> annotations) {
    this.annotations = annotations.stream().distinct().toList();
    this.annotations.forEach(this::add);
  }

  static Bounds of(Stream<? extends AnnotatedElement> places) {
    return new Bounds(places.flatMap(place -> among(place.getAnnotations()).stream()).toList());
  }

  /** An application that has none of the annotations may run without their classes. */
  static List<Annotation> among(Annotation[] annotations) {
    return Stream.of(annotations)
        .filter(annotation -> NAMES.contains(annotation.annotationType().getName()))
        .toList();
  }

  /** Returns those of the bounds that are not among these. */
  List<Annotation> missing(List<Annotation> wanted) {
    return wanted.stream().filter(each -> !annotations.contains(each)).toList();
  }

  /** Returns the fields with bounds of a class and of its superclasses. */
  static List<OfField> ofFields(Class<?> type) {
    return FIELDS.get(type);
  }

  /** Returns all the fields of an object, but for those that the JDK's classes declare. */
  static List<Field> fieldsOf(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .filter(each -> each.getClassLoader() != null)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  private void add(Annotation annotation) {
    if (annotation instanceof Range range) {
      ofEach.add(
          new Interval(
              given(range.min(), Long.MIN_VALUE, range.decimalMin(), Comparator.reverseOrder()),
              given(range.max(), Long.MAX_VALUE, range.decimalMax(), Comparator.naturalOrder())));
    } else if (annotation instanceof Length length) {
      ofEach.add(new Characters(length.min(), length.max()));
    } else if (annotation instanceof Size size) {
      ofWhole.add(new Elements(size.min(), size.max()));
    }
  }

  private static @Nullable BigDecimal given(
      long whole, long open, String decimal, Comparator<BigDecimal> tightestFirst) {
    return Stream.of(
            whole == open ? null : BigDecimal.valueOf(whole),
            decimal.isEmpty() ? null : new BigDecimal(decimal.strip()))
        .filter(Objects::nonNull)
        .min(tightestFirst)
        .orElse(null);
  }

  boolean isEmpty() {
    return ofWhole.isEmpty() && ofEach.isEmpty();
  }

  /**
   * Adds a problem for each bound that is passed. Null passes none.
   *
   * @param intact false if elements are null since they are not valid; a set then has too few
   */
  void check(@Nullable Object value, boolean intact, Supplier<String> path, Findings findings) {
    Object whole = unwrapped(value);
    if (whole != null && (intact || !(whole instanceof Set<?>))) {
      for (int i = 0; i < ofWhole.size(); i++) {
        ofWhole.get(i).check(whole, path, findings);
      }
    }
    if (!ofEach.isEmpty()) {
      checkEach(whole, path, findings);
    }
  }

  private void checkEach(@Nullable Object element, Supplier<String> path, Findings findings) {
    Object value = unwrapped(element);
    if (value != null) {
      for (int i = 0; i < ofEach.size(); i++) {
        ofEach.get(i).check(value, path, findings);
      }
      if (!(value instanceof String || value instanceof Number)) {
        Contents.forEach(value, path, (each, at) -> checkEach(each, at, findings));
      }
    }
  }

  /** A bound holds for what an optional, a patch or a record of one component holds. */
  private static @Nullable Object unwrapped(@Nullable Object value) {
    if (Contents.isReference(value)) {
      return unwrapped(Contents.referenced(value));
    }
    if (value instanceof Record) {
      List<Field> fields =
          Stream.of(value.getClass().getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .toList();
      return fields.size() == 1 ? unwrapped(valueOf(fields.get(0), value)) : value;
    }
    return value;
  }

  static @Nullable Object valueOf(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + field, e);
    }
  }

  private static String between(int min, int max) {
    return max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
  }

  private record Interval(@Nullable BigDecimal min, @Nullable BigDecimal max) implements Bound {
    @Override
    public void check(Object value, Supplier<String> path, Findings findings) {
      // Not a number, which Jackson reads from "NaN", lies within no bounds.
      if (value instanceof Number number
          && !((min == null || compare(number, min) >= 0)
              && (max == null || compare(number, max) <= 0))) {
        findings.add(
            path.get(),
            number.toString(),
            findings.kinds.of(number.getClass())
                + (min == null ? "" : " from " + min.toPlainString())
                + (max == null ? "" : (min == null ? " up to " : " to ") + max.toPlainString()));
      }
    }

    /** A bound is rounded as the value was, or else 0.1 would be above a bound of 0.1. */
    private static double compare(Number value, BigDecimal bound) {
      if (value instanceof Double || value instanceof Float) {
        return value.doubleValue()
            - (value instanceof Float ? (double) bound.floatValue() : bound.doubleValue());
      }
      boolean whole = value instanceof Integer || value instanceof Long;
      return (whole ? BigDecimal.valueOf(value.longValue()) : new BigDecimal(value.toString()))
          .compareTo(bound);
    }
  }

  private record Characters(int min, int max) implements Bound {
    /** The text is not shown, since it may be a password that is too short. */
    @Override
    public void check(Object value, Supplier<String> path, Findings findings) {
      if (value instanceof String text) {
        int length = text.codePointCount(0, text.length());
        if (length < min || length > max) {
          findings.add(
              path.get(), length + " characters", "text of " + between(min, max) + " characters");
        }
      }
    }
  }

  private record Elements(int min, int max) implements Bound {
    @Override
    public void check(Object value, Supplier<String> path, Findings findings) {
      int size = Contents.size(value);
      if (size >= 0 && (size < min || size > max)) {
        findings.add(path.get(), size + " values", between(min, max) + " values");
      }
    }
  }
}
