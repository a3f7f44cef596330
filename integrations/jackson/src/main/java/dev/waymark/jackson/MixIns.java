package dev.waymark.jackson;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationConfig;

/** Finds the bounds of a class together with those that a mapper's mix-ins add to it. */
final class MixIns {
  private final DeserializationConfig config;
  private final Map<Class<?>, List<Bounds.OfField>> known = new ConcurrentHashMap<>();

  MixIns(DeserializationConfig config) {
    this.config = config;
  }

  /** Returns the fields with bounds of a class and of its superclasses. */
  List<Bounds.OfField> boundedFields(Class<?> type) {
    List<Bounds.OfField> fields = known.get(type);
    return fields != null ? fields : known.computeIfAbsent(type, this::findBoundedFields);
  }

  private List<Bounds.OfField> findBoundedFields(Class<?> type) {
    List<Bounds.OfField> own = Bounds.ofFields(type);
    List<Field> added = addedTo(type).map(each -> target(type, each)).toList();
    return added.isEmpty()
        ? own
        : Stream.concat(own.stream().map(Bounds.OfField::field), added.stream())
            .distinct()
            .map(field -> new Bounds.OfField(field, Bounds.of(placesOf(type, field))))
            .toList();
  }

  /** Returns a field, and the fields of mix-ins that stand for it. */
  Stream<AnnotatedElement> placesOf(Class<?> type, Field field) {
    return Stream.concat(
        Stream.of(field), addedTo(type).filter(each -> target(type, each).equals(field)));
  }

  /** Returns a creator's parameter, and the parameters of mix-ins that stand for it. */
  Stream<AnnotatedElement> placesOf(Executable creator, int index) {
    Stream<Executable> added =
        Stream.<Class<?>>ofNullable(config.findMixInClassFor(creator.getDeclaringClass()))
            .flatMap(
                mixIn ->
                    creator instanceof Method
                        ? Stream.<Executable>of(mixIn.getDeclaredMethods())
                            .filter(each -> each.getName().equals(creator.getName()))
                        : Stream.<Executable>of(mixIn.getDeclaredConstructors()))
            .filter(each -> Arrays.equals(each.getParameterTypes(), creator.getParameterTypes()));
    return Stream.concat(Stream.of(creator), added).map(each -> each.getParameters()[index]);
  }

  private Stream<Field> addedTo(Class<?> type) {
    return lineOf(type)
        .map(config::findMixInClassFor)
        .filter(Objects::nonNull)
        .flatMap(mixIn -> Bounds.ofFields(mixIn).stream())
        .map(Bounds.OfField::field);
  }

  private static Field target(Class<?> type, Field added) {
    return lineOf(type)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .filter(each -> each.getName().equals(added.getName()))
        .filter(each -> !Modifier.isStatic(each.getModifiers()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the mix-in %s has a bound on %s, but %s has no field of that name"
                        .formatted(
                            added.getDeclaringClass().getName(), added.getName(), type.getName())));
  }

  private static Stream<Class<?>> lineOf(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
  }
}
