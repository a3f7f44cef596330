package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.introspect.ObjectIdInfo;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializer;
import tools.jackson.databind.ser.UnrolledBeanSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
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
    // This runs before RequestChecks, which gives the views to every mapper.
    Product.passViews(builder, bean.get(), config);
    List<SettableBeanProperty> all = new ArrayList<>();
    builder.getProperties().forEachRemaining(all::add);
    for (SettableBeanProperty property : all) {
      if (isHidden(property) || hidesExternalType(property)) {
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

  /** Jackson would keep the type id of a hidden argument from the argument that is named for it. */
  private boolean hidesExternalType(SettableBeanProperty property) {
    return !property.visibleInView(view)
        && property.hasValueTypeDeserializer()
        && property.getValueTypeDeserializer().getTypeInclusion() == As.EXTERNAL_PROPERTY;
  }

  /** Jackson would show a hidden id where an object occurs again, so objects are numbered. */
  private static final class References extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    private final Class<?> view;

    References(Class<?> view) {
      this.view = view;
    }

    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> plain) {
      Set<String> hidden = new HashSet<>();
      if (plain instanceof BeanSerializer || plain instanceof UnrolledBeanSerializer) {
        plain
            .properties()
            .forEachRemaining(
                each -> {
                  if (each instanceof BeanPropertyWriter writer && !isShown(writer, config)) {
                    hidden.add(writer.getName());
                  }
                });
      }
      return hidden.isEmpty()
          ? plain
          : new Numbering((BeanSerializerBase) plain, hidden, bean.get().getObjectIdInfo());
    }

    private boolean isShown(BeanPropertyWriter property, SerializationConfig config) {
      Class<?>[] views = property.getViews();
      return (views == null || views.length == 0)
          ? config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)
          : Stream.of(views).anyMatch(each -> each.isAssignableFrom(view));
    }
  }

  /** Only the property that holds an object settles which of its properties is the id. */
  private static final class Numbering extends BeanSerializer {
    private final Set<String> hidden;
    private final @Nullable ObjectIdInfo ofClass;

    Numbering(BeanSerializerBase plain, Set<String> hidden, @Nullable ObjectIdInfo ofClass) {
      super(plain);
      this.hidden = hidden;
      this.ofClass = ofClass;
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty holder) {
      ValueSerializer<?> plain = super.createContextual(context, holder);
      ObjectIdInfo id = ofClass;
      if (holder != null && holder.getMember() != null) {
        AnnotationIntrospector annotations = context.getAnnotationIntrospector();
        ObjectIdInfo own = annotations.findObjectIdInfo(context.getConfig(), holder.getMember());
        id =
            annotations.findObjectReferenceInfo(
                context.getConfig(), holder.getMember(), own == null ? ofClass : own);
      }
      if (id == null
          || id.getGeneratorType() != ObjectIdGenerators.PropertyGenerator.class
          || !hidden.contains(id.getPropertyName().getSimpleName())
          || !(plain instanceof BeanSerializerBase bean)) {
        return plain;
      }
      return bean.withObjectIdWriter(
          ObjectIdWriter.construct(
                  context.constructType(Integer.class),
                  PropertyName.construct("@id"),
                  new ObjectIdGenerators.IntSequenceGenerator(),
                  id.getAlwaysAsId())
              .withSerializer(context.findRootValueSerializer(Integer.class)));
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
    public boolean hasValueTypeDeserializer() {
      return !isCreatorProperty() && super.hasValueTypeDeserializer();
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
