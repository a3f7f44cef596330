package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.AnnotatedElement;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;

/**
 * Reads a sealed interface of records that has no type id as the record whose properties it has.
 * Jackson writes such a type, and without this cannot read it back.
 */
final class SealedRecords extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  private interface Deduced {}

  @Override
  public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
      MapperConfig<?> config, Annotated place) {
    Class<?> type = place.getRawType();
    return config instanceof DeserializationConfig
            && place instanceof AnnotatedClass
            && type.isInterface()
            && hasOnlyRecords(type)
            && Stream.concat(Stream.of(type), Stream.of(type.getDeclaredMethods()))
                .noneMatch(SealedRecords::speaksToJackson)
        ? JsonTypeInfo.Value.from(Deduced.class.getAnnotation(JsonTypeInfo.class))
        : null;
  }

  private static boolean hasOnlyRecords(Class<?> type) {
    return type.isRecord()
        || (type.isInterface()
            && type.isSealed()
            && Stream.of(type.getPermittedSubclasses()).allMatch(SealedRecords::hasOnlyRecords));
  }

  private static boolean speaksToJackson(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(each -> each.annotationType().isAnnotationPresent(JacksonAnnotation.class));
  }
}
