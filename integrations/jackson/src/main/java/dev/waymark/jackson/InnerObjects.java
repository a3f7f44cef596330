package dev.waymark.jackson;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.impl.InnerClassProperty;
import tools.jackson.databind.deser.impl.MergingSettableBeanProperty;

/**
 * Reads a property whose type is an inner class of its owner. Jackson does so only if it sees its
 * own deserializer there, which the checks hide.
 */
final class InnerObjects {
  private InnerObjects() {}

  static void addTo(BeanDeserializerBuilder builder, Class<?> owner, DeserializationConfig config) {
    List<SettableBeanProperty> all = new ArrayList<>();
    builder.getProperties().forEachRemaining(all::add);
    for (SettableBeanProperty property : all) {
      Class<?> type = property.getType().getRawClass();
      if (property.isCreatorProperty()
          || Modifier.isStatic(type.getModifiers())
          || type.getEnclosingClass() != owner) {
        continue;
      }
      for (Constructor<?> constructor : type.getConstructors()) {
        if (List.of(constructor.getParameterTypes()).equals(List.of(owner))
            && (!config.canOverrideAccessModifiers() || constructor.trySetAccessible())) {
          builder.addOrReplaceProperty(new Unresolved(property, constructor), true);
        }
      }
    }
  }

  /** Waits for the deserializer, since one of the application's makes the object itself. */
  private static final class Unresolved extends SettableBeanProperty.Delegating {
    private final Constructor<?> constructor;

    Unresolved(SettableBeanProperty property, Constructor<?> constructor) {
      super(property);
      this.constructor = constructor;
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
      return new Unresolved(property, constructor);
    }

    @Override
    public SettableBeanProperty withValueDeserializer(ValueDeserializer<?> reader) {
      SettableBeanProperty plain = delegate.withValueDeserializer(reader);
      if (!(reader instanceof CheckingDeserializer checking
          && checking.getDelegatee() instanceof BeanDeserializerBase)) {
        return plain;
      }
      PropertyMetadata.MergeInfo merge = plain.getMetadata().getMergeInfo();
      return merge == null
          ? new InnerClassProperty(plain, constructor)
          : new Merged(
              new InnerClassProperty(
                  MergingSettableBeanProperty.construct(plain, merge.getter), constructor));
    }
  }

  /** Keeps Jackson from merging a second time, outside the property that can make the object. */
  private static final class Merged extends SettableBeanProperty.Delegating {
    Merged(SettableBeanProperty property) {
      super(property);
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
      return new Merged(property);
    }

    @Override
    public PropertyMetadata getMetadata() {
      return super.getMetadata().withMergeInfo(null);
    }
  }
}
