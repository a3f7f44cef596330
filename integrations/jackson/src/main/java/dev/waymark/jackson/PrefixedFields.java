package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonView;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/**
 * Gives {@code setAdmin} and {@code isAdmin()} the view of the field {@code isAdmin}, for which
 * Lombok and IDEs write them. Jackson takes that field for another property.
 */
final class PrefixedFields extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  /** Returns the names that a property's field may have, besides its own. */
  static List<String> namesFor(String property) {
    String capital = Character.toUpperCase(property.charAt(0)) + property.substring(1);
    return List.of("is" + capital, "m" + capital, "_" + property);
  }

  @Override
  public Class<?> @Nullable [] findViews(MapperConfig<?> config, Annotated place) {
    if (!(place instanceof AnnotatedMethod method)
        || !method.getName().matches("(get|is|set)\\p{Lu}.*")) {
      return null;
    }
    String capital = method.getName().replaceFirst("get|is|set", "");
    String property = Character.toLowerCase(capital.charAt(0)) + capital.substring(1);
    List<String> names = namesFor(property);
    List<Field> fields = Bounds.fieldsOf(method.getDeclaringClass());
    if (fields.stream().anyMatch(field -> field.getName().equals(property))) {
      return null;
    }
    return fields.stream()
        .filter(field -> names.contains(field.getName()))
        .map(field -> field.getAnnotation(JsonView.class))
        .filter(Objects::nonNull)
        .findFirst()
        .map(JsonView::value)
        .orElse(null);
  }
}
