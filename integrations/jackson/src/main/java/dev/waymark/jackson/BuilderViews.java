package dev.waymark.jackson;

import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;

/** Gives a builder the views of the class that it builds, which Jackson heeds only in writing. */
final class BuilderViews {
  private BuilderViews() {}

  /** A property's view goes before a class's, and the builder's before its product's. */
  static void addTo(
      BeanDeserializerBuilder builder, BeanDescription bean, DeserializationConfig config) {
    if (builder.getBuildMethod() == null) {
      return;
    }
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    ClassIntrospector classes = config.classIntrospectorInstance().forOperation(config);
    JavaType type = builder.getBuildMethod().getType();
    BeanDescription product =
        classes.introspectForSerialization(type, classes.introspectClassAnnotations(type));
    Class<?>[] ofClass =
        annotations.findViews(config, bean.getClassInfo()) == null
            ? annotations.findViews(config, product.getClassInfo())
            : null;
    for (BeanPropertyDefinition own : bean.findProperties()) {
      SettableBeanProperty property = builder.findProperty(own.getFullName());
      Class<?>[] views = ofClass;
      for (BeanPropertyDefinition built : product.findProperties()) {
        boolean same =
            built.getName().equals(own.getName())
                || built.getInternalName().equals(own.getInternalName());
        if (same && built.findViews() != null) {
          views = built.findViews();
        }
      }
      if (property != null && views != null && own.findViews() == null) {
        property.setViews(views);
      }
    }
  }
}
