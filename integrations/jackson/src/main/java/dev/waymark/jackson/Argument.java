package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * What is declared of one argument of a constructor or a factory that Jackson calls.
 *
 * @param name the name in JSON
 * @param type anything, unless this is a component of a record
 * @param places the parameters and fields that its bounds come from
 * @param fields those whose bounds are among its own
 * @param accessor that of the component
 */
record Argument(
    int index,
    String name,
    String javaName,
    DeclaredType type,
    Type javaType,
    Bounds bounds,
    List<AnnotatedElement> places,
    List<Field> fields,
    @Nullable Method accessor) {

  /** Under these, the record's own JSON can lack a value that is not null. */
  private static final Set<Include> SPARSE =
      Set.of(Include.NON_EMPTY, Include.NON_DEFAULT, Include.CUSTOM);

  /** Returns the arguments that come from the properties of the object. */
  static List<Argument> of(
      DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
    ValueInstantiator instantiator = builder.getValueInstantiator();
    if (instantiator.getWithArgsCreator() == null
        || !(instantiator.getWithArgsCreator().getAnnotated() instanceof Executable creator)) {
      return List.of();
    }
    Class<?> owner = bean.getBeanClass();
    boolean canonical = isCanonical(creator);
    boolean hidden = canonical && ClassFiles.hidesNullable(owner);
    MixIns mixIns = new MixIns(config);
    List<Argument> arguments = new ArrayList<>();
    for (SettableBeanProperty property : instantiator.getFromObjectArguments(config)) {
      if (!isRead(property, builder)) {
        continue;
      }
      int index = property.getCreatorIndex();
      Parameter parameter = creator.getParameters()[index];
      RecordComponent component = canonical ? owner.getRecordComponents()[index] : null;
      String javaName = component == null ? javaName(bean, property) : component.getName();
      DeclaredType type = DeclaredType.ANY;
      if (component != null && (component.getType().isPrimitive() || !hidden)) {
        type =
            DeclaredType.of(component.getAnnotatedType())
                .orNullIf(
                    Nullness.isMarked(component, parameter)
                        || property.getMetadata().getValueNulls() == Nulls.AS_EMPTY
                        || isTypeId(config, bean, property)
                        || component.getType().isAnnotationPresent(JsonIgnoreType.class)
                        || isSparse(config, bean, property));
      }
      // A value of another type is converted, so its field is checked once the object is made.
      List<Field> fields =
          mixIns.boundedFields(owner).stream()
              .map(Bounds.OfField::field)
              .filter(field -> field.getName().equals(javaName))
              .toList();
      boolean standsForField =
          fields.stream()
              .allMatch(
                  field ->
                      field.getGenericType().equals(parameter.getParameterizedType()) || canonical);
      List<Field> own = standsForField ? fields : List.of();
      List<AnnotatedElement> places =
          Stream.concat(
                  mixIns.placesOf(creator, index),
                  own.stream().flatMap(field -> mixIns.placesOf(owner, field)))
              .toList();
      Method accessor = component == null ? null : component.getAccessor();
      arguments.add(
          new Argument(
              index,
              property.getName(),
              javaName,
              type,
              parameter.getParameterizedType(),
              Bounds.of(places.stream()),
              places,
              own,
              accessor));
    }
    return List.copyOf(arguments);
  }

  private static String javaName(BeanDescription bean, SettableBeanProperty property) {
    return bean.findProperties().stream()
        .filter(each -> each.getName().equals(property.getName()))
        .map(BeanPropertyDefinition::getInternalName)
        .findFirst()
        .orElse(property.getName());
  }

  private static boolean isCanonical(Executable creator) {
    return creator instanceof Constructor<?>
        && creator.getDeclaringClass().isRecord()
        && Stream.of(creator.getDeclaringClass().getRecordComponents())
            .map(RecordComponent::getType)
            .toList()
            .equals(List.of(creator.getParameterTypes()));
  }

  private static boolean isRead(SettableBeanProperty property, BeanDeserializerBuilder builder) {
    return !property.isIgnorable()
        && !builder.hasIgnorable(property.getName())
        && property.getInjectionDefinition() == null
        && property.getAnnotation(JsonBackReference.class) == null;
  }

  /** Jackson takes that property for itself, unless it is declared visible. */
  private static boolean isTypeId(
      DeserializationConfig config, BeanDescription bean, SettableBeanProperty property) {
    JsonTypeInfo.Value info =
        config.getAnnotationIntrospector().findPolymorphicTypeInfo(config, bean.getClassInfo());
    return info != null && property.getName().equals(info.getPropertyName());
  }

  private static boolean isSparse(
      DeserializationConfig config, BeanDescription bean, SettableBeanProperty property) {
    JsonInclude.Value inclusion =
        JsonInclude.Value.mergeAll(
            bean.findPropertyInclusion(config.getDefaultPropertyInclusion(bean.getBeanClass())),
            config.getAnnotationIntrospector().findPropertyInclusion(config, property.getMember()));
    return inclusion != null && SPARSE.contains(inclusion.getValueInclusion());
  }

  /** Returns what a record holds for this argument, which its constructor may have replaced. */
  @Nullable Object in(Object record) {
    try {
      return accessor != null && accessor.trySetAccessible() ? accessor.invoke(record) : null;
    } catch (ReflectiveOperationException e) {
      // An accessor that fails on the gap has not filled it.
      return null;
    }
  }
}
