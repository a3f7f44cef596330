package dev.waymark.jackson;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.http.Patch;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** Tells whether a type can hold a value that {@link Bounds} would hold to a bound. */
final class BoundTypes {
  /** A type may contain itself. */
  private static final int MAX_DEPTH = 32;

  private static final Set<Class<?>> OPTIONAL_NUMBERS =
      Set.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  private BoundTypes() {}

  /** Returns the reason with the fix, if no value of the type is limited. */
  static Optional<String> whyUnfit(Annotation bound, TypeFactory types, Type type) {
    List<JavaType> layers = new ArrayList<>();
    for (JavaType layer = types.constructType(type);
        layer != null && layers.size() < MAX_DEPTH;
        layer = inside(layer, types)) {
      layers.add(layer);
    }
    boolean fits;
    String limited;
    if (bound instanceof Range) {
      limited = "a number";
      fits =
          layers.stream()
              .anyMatch(
                  each ->
                      mayBe(each, Number.class) || OPTIONAL_NUMBERS.contains(each.getRawClass()));
    } else if (bound instanceof Length) {
      limited = "a string";
      fits = layers.stream().anyMatch(each -> mayBe(each, String.class));
    } else {
      limited = "a List, Set, Map or array";
      fits =
          layers.stream()
              .anyMatch(
                  each ->
                      each.isArrayType()
                          || mayBe(each, Collection.class)
                          || mayBe(each, Map.class));
    }
    return fits
        ? Optional.empty()
        : Optional.of("it limits " + limited + ". Remove it, or use the bound for that type");
  }

  private static boolean mayBe(JavaType type, Class<?> wanted) {
    Class<?> raw = MethodType.methodType(type.getRawClass()).wrap().returnType();
    return wanted.isAssignableFrom(raw) || raw.isAssignableFrom(wanted);
  }

  private static @Nullable JavaType inside(JavaType type, TypeFactory types) {
    Class<?> raw = type.getRawClass();
    if (raw == Optional.class || raw == Patch.class || raw == Iterable.class) {
      return type.containedTypeOrUnknown(0);
    } else if (raw.isRecord() && raw.getRecordComponents().length == 1) {
      return types.resolveMemberType(
          raw.getRecordComponents()[0].getGenericType(), type.getBindings());
    }
    return type.isArrayType() || mayBe(type, Collection.class) || mayBe(type, Map.class)
        ? type.getContentType()
        : null;
  }
}
