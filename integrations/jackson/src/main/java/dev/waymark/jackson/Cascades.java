package dev.waymark.jackson;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;

/** Finds the fields that have Bean Validation's {@code @Valid}, which may not be present. */
final class Cascades {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Bounds.fieldsOf(type).stream()
              .filter(
                  field -> isOn(field) || isWithin(field.getAnnotatedType()) || isOnGetter(field))
              .filter(Field::trySetAccessible)
              .toList();
        }
      };

  private Cascades() {}

  static List<Field> of(Class<?> type) {
    return FIELDS.get(type);
  }

  private static boolean isOn(AnnotatedElement place) {
    return Stream.of(place.getAnnotations())
        .anyMatch(each -> each.annotationType().getName().equals("jakarta.validation.Valid"));
  }

  private static boolean isWithin(AnnotatedType type) {
    return isOn(type)
        || (type instanceof AnnotatedArrayType array
            && isWithin(array.getAnnotatedGenericComponentType()))
        || (type instanceof AnnotatedParameterizedType generic
            && Stream.of(generic.getAnnotatedActualTypeArguments()).anyMatch(Cascades::isWithin));
  }

  private static boolean isOnGetter(Field field) {
    return Stream.of(field.getDeclaringClass().getDeclaredMethods())
        .filter(method -> method.getName().equalsIgnoreCase("get" + field.getName()))
        .anyMatch(method -> isOn(method) || isWithin(method.getAnnotatedReturnType()));
  }
}
