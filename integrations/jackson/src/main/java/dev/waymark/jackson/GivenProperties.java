package dev.waymark.jackson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;

/**
 * Notes which properties of a bean a request sets. A bound on a parameter limits a value that is
 * passed, so it says nothing of a field that keeps its default.
 */
final class GivenProperties {
  private GivenProperties() {}

  static void addTo(BeanDeserializerBuilder builder) {
    List<SettableBeanProperty> all = new ArrayList<>();
    builder.getProperties().forEachRemaining(all::add);
    for (SettableBeanProperty property : all) {
      if (isNoted(property)) {
        builder.addOrReplaceProperty(new Noting(property, property.getName()), true);
      }
    }
  }

  /** Jackson sets the others past the property, or the creator's call notes them. */
  static boolean isNoted(SettableBeanProperty property) {
    return !property.isCreatorProperty()
        && property.getMetadata().getMergeInfo() == null
        && property.getObjectIdInfo() == null;
  }

  private static final class Noting extends SettableBeanProperty.Delegating {
    /** The name without the prefix that {@code @JsonUnwrapped} may add. */
    private final String name;

    Noting(SettableBeanProperty property, String name) {
      super(property);
      this.name = name;
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
      return new Noting(property, name);
    }

    private void note(DeserializationContext context) {
      Findings findings = Findings.of(context);
      if (findings != null) {
        findings.place.give(name);
      }
    }

    @Override
    public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
      note(context);
      super.deserializeAndSet(parser, context, bean);
    }

    @Override
    public Object deserializeSetAndReturn(
        JsonParser parser, DeserializationContext context, Object bean) {
      note(context);
      return super.deserializeSetAndReturn(parser, context, bean);
    }

    @Override
    public void set(DeserializationContext context, Object bean, @Nullable Object value) {
      note(context);
      super.set(context, bean, value);
    }

    @Override
    public Object setAndReturn(
        DeserializationContext context, Object bean, @Nullable Object value) {
      note(context);
      return super.setAndReturn(context, bean, value);
    }
  }
}
