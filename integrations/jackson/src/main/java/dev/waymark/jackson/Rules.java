package dev.waymark.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.waymark.http.Patch;
import dev.waymark.internal.validation.Constraints;
import dev.waymark.query.BindingProblem;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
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

  private final List<Field> patches = new ArrayList<>();

  /** The bounds that the audit has moved to fields, by the way and the class of the object. */
  private final Map<Audit.Way, Map<Class<?>, List<Bounds.OfField>>> moved =
      new EnumMap<>(Audit.Way.class);

  /** Whether a bound stands anywhere but on a field of the object. */
  private boolean mayMoveBounds;

  /** Whether a body such as {@code 7} makes Jackson call another creator. */
  private boolean takesOneValue;

  /** Returns the rules of a class that is read in a way of its own, as one value. */
  Rules(Class<?> type) {
    this.type = type;
    this.arguments = List.of();
    this.excluded = name -> false;
    Stream.of(Audit.Way.values()).forEach(way -> moved.put(way, new ConcurrentHashMap<>()));
  }

  Rules(
      DeserializationConfig config,
      BeanDescription bean,
      BeanDeserializerBuilder builder,
      List<Argument> arguments) {
    this.type = bean.getBeanClass();
    this.arguments = arguments;
    this.excluded = outside(config.getDefaultPropertyInclusions(type, bean.getClassInfo()));
    for (BeanPropertyDefinition definition : bean.findProperties()) {
      jsonNames.put(definition.getInternalName(), definition.getName());
      SettableBeanProperty property = builder.findProperty(definition.getFullName());
      if (property != null
          && !property.isIgnorable()
          && !builder.hasIgnorable(property.getName())) {
        settable.put(definition.getInternalName(), property);
      }
      if (definition.getField() != null && definition.getRawPrimaryType() == Patch.class) {
        Field field = definition.getField().getAnnotated();
        if (field.getType() == Patch.class && !Modifier.isFinal(field.getModifiers())) {
          patches.add(field);
        }
      }
    }
    ignored.addAll(bean.getIgnoredPropertyNames());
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
    Stream.of(Audit.Way.values()).forEach(way -> moved.put(way, new ConcurrentHashMap<>()));
    takesOneValue = takesOneValue(builder.getValueInstantiator());
    // A subclass or a builder's product is not known yet, and may have any bounds.
    mayMoveBounds =
        builder.getBuildMethod() != null
            || Modifier.isAbstract(type.getModifiers())
            || Declaration.sourcesOf(type, config)
                .flatMap(each -> Declaration.in(each).stream())
                .anyMatch(each -> !isOnOwnField(each));
  }

  /** The compiler copies the bounds of a record's fields to its canonical constructor. */
  private boolean isOnOwnField(Declaration declared) {
    if (declared.place() instanceof Field field) {
      return field.getDeclaringClass().isAssignableFrom(type);
    }
    return type.isRecord()
        && arguments.stream()
            .filter(each -> each.places().contains(declared.place()))
            .anyMatch(
                each -> Bounds.of(each.fields().stream()).missing(declared.bounds()).isEmpty());
  }

  private static boolean takesOneValue(ValueInstantiator creators) {
    return creators.canCreateFromString()
        || creators.canCreateFromInt()
        || creators.canCreateFromLong()
        || creators.canCreateFromBigInteger()
        || creators.canCreateFromDouble()
        || creators.canCreateFromBigDecimal()
        || creators.canCreateFromBoolean()
        || creators.canCreateUsingDelegate()
        || creators.canCreateUsingArrayDelegate();
  }

  boolean mayMoveBounds() {
    return mayMoveBounds;
  }

  /** Notes the properties that the body has for the creator, which are asked for by index. */
  void noteArguments(Place place, IntPredicate given) {
    if (mayMoveBounds) {
      settable.values().stream()
          .filter(each -> each.isCreatorProperty() && given.test(each.getCreatorIndex()))
          .forEach(each -> place.give(each.getName()));
    }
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
      if (oneValue || (!checked.contains(field) && isRead(field.getName(), view, place))) {
        checkField(bounded, made, oneValue, findings);
      }
    }
    for (Bounds.OfField bounded : movedBounds(made, oneValue, findings)) {
      String javaName = bounded.field().getName();
      if (oneValue || (isRead(javaName, view, place) && isGiven(javaName, place))) {
        checkField(bounded, made, oneValue, findings);
      }
    }
    Constraints constraints = Constraints.INSTALLED;
    if (constraints != null && constraints.constrains(made.getClass())) {
      findings.addNamed(
          violations(constraints, made, place).stream()
              .filter(violation -> oneValue || concernsTheClient(violation, view, place))
              .toList(),
          oneValue ? name -> "" : keysAt(place));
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

  private List<Bounds.OfField> movedBounds(Object made, boolean oneValue, Findings findings) {
    Audit.Way way = oneValue ? Audit.Way.WHOLE : Audit.Way.FILLED;
    if (findings.place.constructed) {
      way = Audit.Way.CONSTRUCTED;
      if (mayMoveBounds) {
        findings.addConstructed(made);
      }
    } else if (oneValue && findings.isConstructed(made)) {
      // The application's code only hands on what Jackson has read.
      return List.of();
    }
    return movedBounds(made.getClass(), way, findings.audit);
  }

  private List<Bounds.OfField> movedBounds(Class<?> made, Audit.Way way, Audit audit) {
    Map<Class<?>, List<Bounds.OfField>> known = requireNonNull(moved.get(way));
    List<Bounds.OfField> fields = known.get(made);
    if (fields == null) {
      fields = audit.run(this, made, way);
      known.put(made, fields);
      if (takesOneValue && way != Audit.Way.WHOLE) {
        // The log tells of a way around a bound before a client takes it.
        movedBounds(made, Audit.Way.WHOLE, audit);
      }
    }
    return fields;
  }

  /** Where nothing notes a property, the body may have had it. */
  private boolean isGiven(String javaName, Place place) {
    SettableBeanProperty property = settable.get(javaName);
    if (property == null) {
      return false;
    }
    boolean noted =
        property.isCreatorProperty() ? place.constructed : GivenProperties.isNoted(property);
    return !(mayMoveBounds && noted)
        || place.isGiven(property.getName())
        || place.waits(property.getName());
  }

  /** A getter or a validator may stumble on the null that stands for a value that was refused. */
  private static List<BindingProblem> violations(
      Constraints constraints, Object made, Place place) {
    try {
      return constraints.ofObject(made);
    } catch (RuntimeException e) {
      if (!place.hasFailed()) {
        throw e;
      }
      return List.of();
    }
  }

  /** A bean's patch that no property has set would stay null. */
  private void markAbsent(Object made) {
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
  private boolean isRead(String javaName, @Nullable Class<?> view, Place place) {
    SettableBeanProperty property = settable.get(javaName);
    return property == null
        ? !isIgnored(javaName)
        : (view == null || property.visibleInView(view))
            && !place.excluded.test(property.getName());
  }

  /** A client cannot mend a field that it cannot set. A getter alone checks the other fields. */
  private boolean concernsTheClient(
      BindingProblem violation, @Nullable Class<?> view, Place place) {
    String javaName = violation.key().split("[.\\[]", 2)[0];
    return isField(javaName)
        ? isRead(javaName, view, place) && !place.hasFailed(jsonName(javaName))
        : !place.hasFailed();
  }

  private boolean isField(String name) {
    return Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .anyMatch(field -> field.getName().equals(name));
  }
}
