package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.introspect.AnnotatedWithParams;

/**
 * Refuses a record whose JSON lacks a component that is not declared optional, where Jackson would
 * put in null or zero. It acts only in a read that has this class as an attribute.
 */
final class WholeRecords extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  /** Under these, the record's own JSON can lack a value that is not null. */
  private static final Set<Include> SPARSE =
      Set.of(Include.NON_EMPTY, Include.NON_DEFAULT, Include.CUSTOM);

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    Class<?> type = bean.getBeanClass();
    ValueInstantiator instantiator = builder.getValueInstantiator();
    AnnotatedWithParams creator = instantiator.getWithArgsCreator();
    if (!type.isRecord()
        || creator == null
        || !(creator.getAnnotated() instanceof Constructor<?> constructor)
        || !isCanonical(constructor)) {
      return builder;
    }
    boolean hidden = Nullness.isHiddenIn(type);
    RecordComponent[] components = type.getRecordComponents();
    List<Component> checked = new ArrayList<>();
    for (SettableBeanProperty property : instantiator.getFromObjectArguments(config)) {
      int index = property.getCreatorIndex();
      RecordComponent component = components[index];
      if (isRead(property, builder) && (component.getType().isPrimitive() || !hidden)) {
        boolean optional =
            Nullness.allowsNull(component, constructor.getParameters()[index])
                || component.getType() == Object.class
                || property.getMetadata().getValueNulls() == Nulls.AS_EMPTY
                || isTypeId(config, bean.get(), property)
                || component.getType().isAnnotationPresent(JsonIgnoreType.class)
                || isSparse(config, bean.get(), property);
        Elements elements = Elements.of(property.getType(), component.getAnnotatedType());
        checked.add(new Component(index, component.getAccessor(), !optional, elements));
      }
    }
    builder.setValueInstantiator(new Checking(instantiator, checked));
    return builder;
  }

  private static boolean isCanonical(Constructor<?> constructor) {
    return Stream.of(constructor.getDeclaringClass().getRecordComponents())
        .map(RecordComponent::getType)
        .toList()
        .equals(List.of(constructor.getParameterTypes()));
  }

  /** Whether the value comes from a property of the record's own object. */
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

  private record Component(
      int index, Method accessor, boolean required, @Nullable Elements elements) {
    @Nullable Object of(Object record) {
      try {
        return accessor.trySetAccessible() ? accessor.invoke(record) : null;
      } catch (ReflectiveOperationException e) {
        // An accessor that fails on the gap has not filled it.
        return null;
      }
    }
  }

  private static final class Checking extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1;

    private final transient List<Component> components;

    Checking(ValueInstantiator delegate, List<Component> components) {
      super(delegate);
      this.components = components;
    }

    @Override
    public ValueInstantiator createContextual(
        DeserializationContext context, BeanDescription.Supplier bean) {
      return new Checking(delegate().createContextual(context, bean), components);
    }

    @Override
    public boolean canCreateFromBigInteger() {
      return delegate().canCreateFromBigInteger();
    }

    @Override
    public boolean canCreateFromBigDecimal() {
      return delegate().canCreateFromBigDecimal();
    }

    /** The constructor runs in any case, since it may put a default in the place of a null. */
    @Override
    public Object createFromObjectWith(
        DeserializationContext context,
        SettableBeanProperty[] properties,
        PropertyValueBuffer given) {
      if (context.getAttribute(WholeRecords.class) == null) {
        return delegate().createFromObjectWith(context, properties, given);
      }
      Object[] arguments = given.getParameters(context, properties);
      Gaps before = gaps(properties, given, component -> arguments[component.index()]);
      Object record;
      try {
        record = delegate().createFromObjectWith(context, arguments);
      } catch (JacksonException e) {
        // A constructor that says what is wrong knows best: it may have defaults for the gaps.
        if (!(e.getCause() instanceof IllegalArgumentException)) {
          before.throwIfAny();
        }
        throw e;
      }
      if (!before.isEmpty()) {
        gaps(properties, given, component -> component.of(record)).throwIfAny();
      }
      return record;
    }

    private Gaps gaps(
        SettableBeanProperty[] properties,
        PropertyValueBuffer given,
        Function<Component, @Nullable Object> values) {
      Gaps gaps = new Gaps();
      for (Component component : components) {
        SettableBeanProperty property = properties[component.index()];
        Object value = values.apply(component);
        boolean absent = !given.hasParameter(property);
        if (component.required() && (property.getType().isPrimitive() ? absent : value == null)) {
          gaps.add(property.getName(), property.getType(), absent);
        } else {
          gaps.addElements(property.getName(), value, component.elements());
        }
      }
      return gaps;
    }
  }
}
