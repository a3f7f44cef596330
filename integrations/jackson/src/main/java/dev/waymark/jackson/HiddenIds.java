package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializerBuilder;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.impl.ObjectIdWriter;

/**
 * Holds the id property of {@code @JsonIdentityInfo} to one view, which Jackson passes over. Any
 * property can be the id, since the property that holds an object may name it.
 */
final class HiddenIds extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  private final Class<?> view;

  private HiddenIds(Class<?> view) {
    this.view = view;
  }

  /** Returns the module for a mapper that is used with this view alone. */
  static JacksonModule inView(Class<?> view) {
    return new SimpleModule("waymark-view-ids")
        .setDeserializerModifier(new HiddenIds(view))
        .setSerializerModifier(new References(view));
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    BuilderViews.addTo(builder, bean.get(), config);
    List<SettableBeanProperty> all = new ArrayList<>();
    builder.getProperties().forEachRemaining(all::add);
    for (SettableBeanProperty property : all) {
      if (isHidden(property)) {
        builder.addOrReplaceProperty(new Unset(property), true);
      }
    }
    ObjectIdReader ids = builder.getObjectIdReader();
    if (ids != null && ids.idProperty != null && isHidden(ids.idProperty)) {
      builder.setObjectIdReader(
          ObjectIdReader.construct(
              ids.getIdType(),
              ids.propertyName,
              ids.generator,
              ids.getDeserializer(),
              new Unset(ids.idProperty),
              ids.resolver));
    }
    return builder;
  }

  /** Jackson does hold the arguments of a creator to the view. */
  private boolean isHidden(SettableBeanProperty property) {
    return !property.isCreatorProperty() && !property.visibleInView(view);
  }

  /** Jackson would show a hidden id where an object occurs again, so objects are numbered. */
  private static final class References extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    private final Class<?> view;

    References(Class<?> view) {
      this.view = view;
    }

    @Override
    public BeanSerializerBuilder updateBuilder(
        SerializationConfig config, BeanDescription.Supplier bean, BeanSerializerBuilder builder) {
      ObjectIdWriter ids = builder.getObjectIdWriter();
      if (ids != null && ids.generator instanceof ObjectIdGenerators.PropertyGenerator) {
        String name = bean.get().getObjectIdInfo().getPropertyName().getSimpleName();
        if (builder.getProperties().stream()
            .anyMatch(each -> each.getName().equals(name) && !isShown(each, config))) {
          builder.setObjectIdWriter(
              ObjectIdWriter.construct(
                  config.constructType(Integer.class),
                  PropertyName.construct("@id"),
                  new ObjectIdGenerators.IntSequenceGenerator(),
                  ids.alwaysAsId));
        }
      }
      return builder;
    }

    private boolean isShown(BeanPropertyWriter property, SerializationConfig config) {
      Class<?>[] views = property.getViews();
      return (views == null || views.length == 0)
          ? config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)
          : Stream.of(views).anyMatch(each -> each.isAssignableFrom(view));
    }
  }

  private static final class Unset extends SettableBeanProperty.Delegating {
    Unset(SettableBeanProperty hidden) {
      super(hidden);
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty hidden) {
      return new Unset(hidden);
    }

    @Override
    public void set(DeserializationContext context, Object bean, @Nullable Object value) {}

    @Override
    public Object setAndReturn(
        DeserializationContext context, Object bean, @Nullable Object value) {
      return bean;
    }
  }
}
