package dev.waymark.jackson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where a record allows null: any annotation named {@code Nullable} counts. */
final class Nullness {
  private static final Pattern DESCRIPTOR = Pattern.compile("L((?:[\\w$]+/)*[\\w$]*Nullable);");

  private Nullness() {}

  static boolean allowsNull(RecordComponent component, Parameter parameter) {
    return allowsNull(component.getAnnotatedType())
        || Stream.concat(
                Stream.of(component, component.getAccessor(), parameter),
                Stream.of(component.getDeclaringRecord().getDeclaredFields())
                    .filter(field -> field.getName().equals(component.getName())))
            .anyMatch(Nullness::isMarked);
  }

  /** A type variable may stand for a nullable type, which is not known here. */
  static boolean allowsNull(AnnotatedType type) {
    return isMarked(type) || type.getType() instanceof TypeVariable<?>;
  }

  private static boolean isMarked(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals("Nullable"));
  }

  /** Returns the type of an array's or a collection's elements, or of a map's values. */
  static @Nullable AnnotatedType content(AnnotatedType container) {
    if (container instanceof AnnotatedArrayType array) {
      return array.getAnnotatedGenericComponentType();
    } else if (container instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      AnnotatedType last = arguments.length == 0 ? null : arguments[arguments.length - 1];
      return last instanceof AnnotatedWildcardType wildcard
          ? wildcard.getAnnotatedUpperBounds()[0]
          : last;
    }
    return null;
  }

  /**
   * Whether the class uses a {@code Nullable} that reflection cannot show, as JetBrains' is. Only
   * its class file still names it.
   */
  static boolean isHiddenIn(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      return in != null
          && DESCRIPTOR
              .matcher(new String(in.readAllBytes(), ISO_8859_1))
              .results()
              .anyMatch(found -> isHidden(found.group(1).replace('/', '.'), type));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  private static boolean isHidden(String name, Class<?> user) {
    try {
      Class<?> named = Class.forName(name, false, user.getClassLoader());
      Retention retention = named.getAnnotation(Retention.class);
      return named.isAnnotation()
          && (retention == null || retention.value() != RetentionPolicy.RUNTIME);
    } catch (ClassNotFoundException e) {
      return true;
    }
  }
}
