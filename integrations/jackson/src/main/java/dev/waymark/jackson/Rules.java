package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.waymark.http.Patch;
import dev.waymark.internal.validation.Constraints;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/** What one class declares of its JSON, and the checks of an object that has been made. */
final class Rules {
  private final Class<?> type;
  private final List<Argument> arguments;
  private final Map<String, DeclaredType> types = new HashMap<>();
  private final Map<String, String> jsonNames = new HashMap<>();

  /** The properties that a request can set, by their Java names. */
  private final Map<String, SettableBeanProperty> settable = new HashMap<>();

  /** The names, in Java or in JSON, of the properties that Jackson is told not to read. */
  private final Set<String> ignored = new HashSet<>();

  /** The fields that the creator's call checks. A builder's product or a subclass has others. */
  private final Set<Field> passed = new HashSet<>();

  private final Predicate<String> excluded;

  private final List<Field> patches;

  private final MovedBounds moved;

  /** Returns the rules of a class that is read in a way of its own, as one value. */
  Rules(Class<?> type) {
    this.type = type;
    this.arguments = List.of();
    this.excluded = name -> false;
    this.patches = List.of();
    this.moved = new MovedBounds();
  }

  Rules(
      DeserializationConfig config,
      BeanDescription bean,
      BeanDeserializerBuilder builder,
      List<Argument> arguments) {
    this.type = bean.getBeanClass();
    this.arguments = arguments;
    this.excluded = outside(config.getDefaultPropertyInclusions(type, bean.getClassInfo()));
    this.patches =
        Bounds.fieldsOf(type).stream()
            .filter(field -> field.getType() == Patch.class)
            .filter(field -> !Modifier.isFinal(field.getModifiers()) && field.trySetAccessible())
            .toList();
    for (BeanPropertyDefinition definition : bean.findProperties()) {
      jsonNames.put(definition.getInternalName(), definition.getName());
      SettableBeanProperty property = builder.findProperty(definition.getFullName());
      if (property != null
          && !property.isIgnorable()
          && !builder.hasIgnorable(property.getName())) {
        settable.put(definition.getInternalName(), property);
      }
    }
    bean.findProperties().stream()
        .filter(own -> !own.hasField() && !own.getInternalName().isEmpty())
        .forEach(own -> addFields(PrefixedFields.namesFor(own.getInternalName()), own));
    if (builder.getBuildMethod() != null) {
      Product product = new Product(builder, config);
      bean.findProperties().forEach(own -> addFields(product.fieldsOf(own), own));
      ignored.addAll(product.ignoredFields(bean));
    }
    ignored.addAll(bean.getIgnoredPropertyNames());
    // AnyProperties has taken away a setter that is not in the view.
    if (builder.getAnySetter() == null
        && bean.findAnySetterAccessor() instanceof AnnotatedField map) {
      ignored.add(map.getName());
    }
    jsonNames.values().stream().filter(excluded).forEach(ignored::add);
    // Jackson sets a back reference only after the object that has it is read and checked.
    List<BeanPropertyDefinition> backReferences = bean.findBackReferences();
    if (backReferences != null) {
      for (BeanPropertyDefinition reference : backReferences) {
        settable.remove(reference.getInternalName());
        ignored.add(reference.getInternalName());
      }
    }
    JsonIgnoreProperties.Value listed =
        config.getDefaultPropertyIgnorals(type, bean.getClassInfo());
    if (listed != null) {
      ignored.addAll(listed.findIgnoredForDeserialization());
    }
    for (Argument argument : arguments) {
      types.put(argument.name(), argument.type());
      jsonNames.put(argument.javaName(), argument.name());
      passed.addAll(argument.fields());
    }
    moved = new MovedBounds(config, type, productOf(bean, builder), builder.getValueInstantiator());
  }

  /** Returns the class of the objects that are read, which is not that of a builder. */
  static Class<?> productOf(BeanDescription bean, BeanDeserializerBuilder builder) {
    return builder.getBuildMethod() == null
        ? bean.getBeanClass()
        : builder.getBuildMethod().getRawReturnType();
  }

  /** Links fields to a property that Jackson does not know to be theirs. */
  private void addFields(List<String> fields, BeanPropertyDefinition definition) {
    SettableBeanProperty property = settable.get(definition.getInternalName());
    for (String field : fields) {
      if (jsonNames.putIfAbsent(field, definition.getName()) == null && property != null) {
        settable.put(field, property);
      }
    }
  }

  boolean mayMoveBounds() {
    return moved.expected;
  }

  /** Notes the properties that the body has for the creator, which are asked for by index. */
  void noteArguments(Place place, IntPredicate given) {
    moved.noteArguments(settable.values(), given, place);
  }

  boolean isProperty(String javaName) {
    return settable.containsKey(javaName);
  }

  boolean isIgnored(String javaName) {
    return ignored.contains(javaName) || ignored.contains(jsonName(javaName));
  }

  private static Predicate<String> outside(JsonIncludeProperties.@Nullable Value listed) {
    Set<String> included = listed == null ? null : listed.getIncluded();
    return name -> included != null && !included.contains(name);
  }

  /** Returns the names of the properties that are not read where this property holds the object. */
  Predicate<String> excludedBy(DeserializationConfig config, @Nullable BeanProperty holder) {
    if (holder == null || holder.getMember() == null) {
      return excluded;
    }
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    JsonIgnoreProperties.Value listed =
        annotations.findPropertyIgnoralByName(config, holder.getMember());
    Set<String> names = listed == null ? Set.of() : listed.findIgnoredForDeserialization();
    return excluded
        .or(names::contains)
        .or(outside(annotations.findPropertyInclusionByName(config, holder.getMember())));
  }

  Class<?> type() {
    return type;
  }

  List<Argument> arguments() {
    return arguments;
  }

  /** Returns the types of a record's components, by their names in JSON. */
  Map<String, DeclaredType> types() {
    return types;
  }

  /** Returns what gives, for a name in Java, the name that the body has at this place. */
  UnaryOperator<String> keysAt(Place place) {
    return javaName -> place.keyOf(jsonName(javaName));
  }

  String jsonName(String javaName) {
    return jsonNames.getOrDefault(javaName, javaName);
  }

  /**
   * Checks the bounds that its constructor's call has not, and the constraints.
   *
   * @param oneValue whether the object was made of one value, so that its fields have no names
   */
  void check(Object made, boolean oneValue, @Nullable Class<?> view, Findings findings) {
    findings.checking(
        () ->
            check(made, oneValue, findings.place.constructed ? passed : Set.of(), view, findings));
  }

  /** Checks an object that was there before, as under {@code @JsonMerge}, so no constructor ran. */
  void checkUpdated(Object made, boolean oneValue, @Nullable Class<?> view, Findings findings) {
    findings.checking(() -> check(made, oneValue, Set.of(), view, findings));
  }

  private void check(
      Object made,
      boolean oneValue,
      Set<Field> checked,
      @Nullable Class<?> view,
      Findings findings) {
    findings.lastChecked = made;
    Place place = findings.place;
    markAbsent(made);
    for (Bounds.OfField bounded : findings.audit.mixIns.boundedFields(made.getClass())) {
      Field field = bounded.field();
      if ((oneValue || !checked.contains(field))
          && isOfTheClient(made, field.getName(), oneValue, view, findings)) {
        checkField(bounded, made, oneValue, findings);
      }
    }
    for (Bounds.OfField bounded : moved.of(this, made, oneValue, findings)) {
      String javaName = bounded.field().getName();
      if (oneValue
          || (isRead(javaName, view, place) && moved.isGiven(settable.get(javaName), place))) {
        checkField(bounded, made, oneValue, findings);
      }
    }
    Constraints constraints = Constraints.INSTALLED;
    if (constraints != null && constraints.constrains(made.getClass())) {
      new ConstraintChecks(constraints, this, made, oneValue, view, findings).run();
    }
  }

  private void checkField(
      Bounds.OfField bounded, Object made, boolean oneValue, Findings findings) {
    Place place = findings.place;
    String name = oneValue ? "" : jsonName(bounded.field().getName());
    if (passed.contains(bounded.field()) && place.waits(name) && place.hasFailed(name)) {
      return;
    }
    int before = findings.count();
    bounded
        .bounds()
        .check(
            Bounds.valueOf(bounded.field(), made),
            !place.hasFailed(name),
            () -> place.pathOf(place.keyOf(name)),
            findings);
    if (findings.count() > before) {
      place.fail(name);
    }
  }

  /** The patch of a bean or a builder that no property has set would stay null. */
  void markAbsent(Object made) {
    for (Field field : patches) {
      try {
        if (type.isInstance(made) && Bounds.valueOf(field, made) == null) {
          field.set(made, Patch.absent());
        }
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("cannot set " + field, e);
      }
    }
  }

  /** A field that is no property may still be set, by a constructor or setter of another name. */
  boolean isRead(String javaName, @Nullable Class<?> view, Place place) {
    SettableBeanProperty property = settable.get(javaName);
    return property == null
        ? !isIgnored(javaName)
        : (view == null || property.visibleInView(view))
            && !place.excluded.test(property.getName());
  }

  /** Whether the request can have set this field or property of the object. */
  boolean isOfTheClient(
      Object made, String javaName, boolean oneValue, @Nullable Class<?> view, Findings findings) {
    if (oneValue) {
      return !findings.isUnset(made, javaName);
    } else if (isRead(javaName, view, findings.place)) {
      return true;
    }
    findings.addUnset(made, javaName);
    return false;
  }
}
