package dev.waymark.jackson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.module.SimpleModule;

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
    return new SimpleModule("waymark-view-ids").setDeserializerModifier(new HiddenIds(view));
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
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
