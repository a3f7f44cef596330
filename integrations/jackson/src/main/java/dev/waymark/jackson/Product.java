package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedConstructor;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * What the class that a builder builds declares of its properties, which Jackson heeds only in
 * writing. Jackson's own list of them lacks those that are not written, so the members are read.
 */
final class Product {
  /** A field, a getter or a constructor's parameter. */
  private record Part(String name, AnnotatedMember member) {
    String stem() {
      return Declaration.stem(name);
    }
  }

  private final DeserializationConfig config;
  private final AnnotationIntrospector annotations;
  private final BeanDeserializerBuilder builder;
  private final AnnotatedClass type;
  private final List<Part> parts = new ArrayList<>();

  /** The builder must have a method that builds. */
  Product(BeanDeserializerBuilder builder, DeserializationConfig config) {
    this.config = config;
    this.annotations = config.getAnnotationIntrospector();
    this.builder = builder;
    this.type =
        config
            .classIntrospectorInstance()
            .forOperation(config)
            .introspectClassAnnotations(builder.getBuildMethod().getType());
    for (AnnotatedMethod method : type.memberMethods()) {
      if (method.getParameterCount() == 0) {
        parts.add(new Part(method.getName(), method));
      }
    }
    type.fields().forEach(field -> parts.add(new Part(field.getName(), field)));
    for (AnnotatedConstructor constructor : type.getConstructors()) {
      for (int i = 0; i < constructor.getParameterCount(); i++) {
        AnnotatedParameter parameter = constructor.getParameter(i);
        if (annotations.findViews(config, parameter) != null) {
          String name = ParameterNames.of(constructor.getAnnotated().getParameters()[i]).orElse("");
          parts.add(new Part(name, parameter));
        }
      }
    }
  }

  /** A property's view goes before a class's, and the builder's before its product's. */
  static void passViews(
      BeanDeserializerBuilder builder, BeanDescription bean, DeserializationConfig config) {
    if (builder.getBuildMethod() == null) {
      return;
    }
    Product product = new Product(builder, config);
    AnnotationIntrospector annotations = product.annotations;
    Class<?>[] ofClass =
        annotations.findViews(config, bean.getClassInfo()) == null
            ? annotations.findViews(config, product.type)
            : null;
    for (BeanPropertyDefinition own : bean.findProperties()) {
      SettableBeanProperty property = builder.findProperty(own.getFullName());
      if (property != null && annotations.findViews(config, property.getMember()) == null) {
        Stream.concat(
                product.partsOf(own).map(part -> annotations.findViews(config, part.member)),
                Stream.<Class<?>[]>of(ofClass))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(property::setViews);
      }
    }
  }

  /** Returns the names of the fields that a property of the builder stands for. */
  List<String> fieldsOf(BeanPropertyDefinition own) {
    return fields(partsOf(own));
  }

  /** Returns the fields that Jackson is told not to read. */
  List<String> ignoredFields(BeanDescription bean) {
    boolean stray =
        builder.getAnySetter() != null
            || bean.findProperties().stream()
                .filter(own -> builder.findProperty(own.getFullName()) != null)
                .anyMatch(own -> fieldsOf(own).isEmpty());
    // A property with no field of its name may set any of them.
    return stray ? List.of() : fields(withSiblings(parts.stream().filter(this::isIgnored)));
  }

  private boolean isIgnored(Part part) {
    JsonIgnoreProperties.Value listed = config.getDefaultPropertyIgnorals(type.getRawType(), type);
    Set<String> names = listed == null ? Set.of() : listed.findIgnoredForDeserialization();
    return annotations.hasIgnoreMarker(config, part.member)
        || annotations.findPropertyAccess(config, part.member) == JsonProperty.Access.READ_ONLY
        || names.contains(jsonName(part));
  }

  private Stream<Part> partsOf(BeanPropertyDefinition own) {
    String stem = Declaration.stem(own.getInternalName());
    List<Part> named =
        parts.stream()
            .filter(part -> part.stem().equals(stem) || jsonName(part).equals(own.getName()))
            .toList();
    return withSiblings(
        named.isEmpty() ? parts.stream().filter(part -> isPlural(part, stem)) : named.stream());
  }

  /** Lombok's {@code @Singular} adds to {@code entries} by a property named {@code entry}. */
  private static boolean isPlural(Part part, String singular) {
    int kept = Math.min(singular.length(), Math.max(3, singular.length() - 2));
    return part.member.getType().isContainerType()
        && part.stem().startsWith(singular.substring(0, kept));
  }

  /** An annotation on one part of a property counts for all. */
  private Stream<Part> withSiblings(Stream<Part> some) {
    List<String> stems = some.map(Part::stem).toList();
    return parts.stream().filter(part -> stems.contains(part.stem()));
  }

  private String jsonName(Part part) {
    PropertyName given = annotations.findNameForSerialization(config, part.member);
    return given != null && given.hasSimpleName() ? given.getSimpleName() : part.name;
  }

  private static List<String> fields(Stream<Part> parts) {
    return parts.filter(part -> part.member instanceof AnnotatedField).map(Part::name).toList();
  }
}
