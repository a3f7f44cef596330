package dev.waymark.jackson;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializerBuilder;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Holds {@code @JsonAnySetter} and {@code @JsonAnyGetter} to one view. Jackson passes over the view
 * of every such setter, and of such a getter if it is a field.
 */
final class AnyProperties {
  private AnyProperties() {}

  /** Returns the module for a mapper that is used with this view alone. */
  static JacksonModule inView(Class<?> view) {
    return new SimpleModule("waymark-view")
        .setDeserializerModifier(new Setters(view))
        .setSerializerModifier(new Getters(view));
  }

  private static Class<?> @Nullable [] viewsOf(MapperConfig<?> config, AnnotatedMember member) {
    return config.getAnnotationIntrospector().findViews(config, member);
  }

  private static boolean shows(Class<?> view, Class<?>[] declared) {
    return Stream.of(declared).anyMatch(each -> each.isAssignableFrom(view));
  }

  private static final class Setters extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1;

    private final Class<?> view;

    Setters(Class<?> view) {
      this.view = view;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
      SettableAnyProperty any = builder.getAnySetter();
      if (any != null) {
        Class<?>[] own = viewsOf(config, any.getProperty().getMember());
        Class<?>[] views = own == null ? bean.get().findDefaultViews() : own;
        if (!(views == null
            ? config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)
            : shows(view, views))) {
          builder.setAnySetter(null);
        }
      }
      return builder;
    }
  }

  private static final class Getters extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    private final Class<?> view;

    Getters(Class<?> view) {
      this.view = view;
    }

    @Override
    public BeanSerializerBuilder updateBuilder(
        SerializationConfig config, BeanDescription.Supplier bean, BeanSerializerBuilder builder) {
      List<BeanPropertyWriter> all = builder.getProperties();
      for (int i = 0; i < all.size(); i++) {
        Class<?>[] own =
            all.get(i) instanceof AnyGetterWriter
                ? viewsOf(config, bean.get().findAnyGetter())
                : null;
        if (own != null) {
          if (builder.getFilteredProperties() == null) {
            builder.setFilteredProperties(all.toArray(BeanPropertyWriter[]::new));
          }
          builder.getFilteredProperties()[i] = shows(view, own) ? all.get(i) : null;
        }
      }
      return builder;
    }
  }
}
