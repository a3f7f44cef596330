package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.waymark.internal.validation.Constraints;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;

/**
 * Accounts for every bound that the class of an object in a request declares. Only the mapper knows
 * which creator it calls, so the compiler cannot. A bound is checked where it stands, or repeats
 * one that is, or is moved to the field of its name, or else is logged.
 */
final class Audit {
  /** How an object came to be. */
  enum Way {
    /** A creator got the properties, and their bounds were checked before it ran. */
    CONSTRUCTED,
    /** Jackson set the properties of an object, or of its builder. */
    FILLED,
    /** The application's code made it of one value, so that any field may be the client's. */
    WHOLE
  }

  private static final String BYPASSED =
      "Jackson can make the object without passing a value there, and ";
  private static final String TO_A_FIELD = "Put the bound on the field that holds the value";

  private static final String NOT_VALIDATED =
      "Bean Validation reads only the object's fields and getters. Put the constraint there";

  final MixIns mixIns;

  private final ObjectMapper mapper;
  private final DeserializationConfig config;
  private final Map<Class<?>, Rules> ofOwnReaders = new ConcurrentHashMap<>();
  private final Map<Class<?>, Rules> ofBeans;
  private final Set<Object> reported = ConcurrentHashMap.newKeySet();

  /** The map has the rules of the beans for which Jackson has built a reader so far. */
  Audit(ObjectMapper mapper, Map<Class<?>, Rules> ofBeans) {
    this.ofBeans = ofBeans;
    this.mapper = mapper;
    this.config = mapper.deserializationConfig();
    this.mixIns = new MixIns(config);
  }

  /** Returns the rules of what a deserializer or a converter of the application's has made. */
  Rules rulesOf(Class<?> type) {
    Rules known = ofOwnReaders.get(type);
    return known != null ? known : ofOwnReaders.computeIfAbsent(type, Rules::new);
  }

  /** Returns the names and the views that a class has in JSON, though no body may have had it. */
  @SuppressWarnings("CheckReturnValue") // Building the reader adds the rules.
  Rules rulesOfBean(Class<?> type) {
    if (!ofBeans.containsKey(type)) {
      mapper.reader().with(DeserializationFeature.EAGER_DESERIALIZER_FETCH).forType(type);
    }
    Rules known = ofBeans.get(type);
    return known != null ? known : rulesOf(type);
  }

  /** Whether there is anything to account for in this class. */
  static boolean concerns(Class<?> type, DeserializationConfig config) {
    return Declaration.sourcesOf(type, config)
        .anyMatch(each -> !Declaration.in(each).isEmpty() || hidesBounds(each));
  }

  /** Returns the bounds that must be moved to fields, and logs those that cannot hold. */
  List<Bounds.OfField> run(Rules rules, Class<?> made, Way way) {
    Map<Field, List<Annotation>> moved = new LinkedHashMap<>();
    List<Class<?>> sources =
        Stream.of(made, rules.type())
            .flatMap(each -> Declaration.sourcesOf(each, config))
            .distinct()
            .toList();
    for (Class<?> source : sources) {
      if (hidesBounds(source)) {
        report(
            source,
            "A bound in " + source.getName(),
            "reflection does not show it. Compile the class again with this version of Waymark,"
                + " and run it with the classes that its members name");
      }
      for (Declaration declared : Declaration.in(source)) {
        new Entry(declared, rules, made, way)
            .settle(moved)
            .ifPresent(reason -> report(declared.place(), declared.describe(), reason));
      }
      if (Constraints.INSTALLED != null) {
        LostConstraints.in(source, made)
            .forEach(lost -> report(lost.place(), lost.describe(), NOT_VALIDATED));
      }
    }
    return moved.entrySet().stream()
        .map(each -> new Bounds.OfField(each.getKey(), new Bounds(each.getValue())))
        .toList();
  }

  /** The first release did not keep the annotations at run time. */
  private static boolean hidesBounds(Class<?> type) {
    return Declaration.in(type).isEmpty() && ClassFiles.annotatesWith(type, Bounds.NAMES);
  }

  /** It is no failure, since programs with such a bound have always run. */
  private void report(AnnotatedElement place, String what, String reason) {
    if (reported.add(List.of(place, what))) {
      System.getLogger("dev.waymark.jackson")
          .log(System.Logger.Level.WARNING, what + " is not enforced in JSON: " + reason + ".");
    }
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** One declaration, for the objects of one class that are made in one way. */
  private final class Entry {
    private final Declaration declared;
    private final Rules rules;
    private final Class<?> made;
    private final Way way;
    private final List<Argument> arguments;
    private final List<Field> fields;

    Entry(Declaration declared, Rules rules, Class<?> made, Way way) {
      this.declared = declared;
      this.rules = rules;
      this.made = made;
      this.way = way;
      this.arguments = way == Way.CONSTRUCTED ? rules.arguments() : List.of();
      this.fields = Bounds.fieldsOf(made);
    }

    /** Returns why the bounds cannot hold, if so, with the fix. */
    Optional<String> settle(Map<Field, List<Annotation>> moved) {
      if (declared.place() instanceof Field field && Modifier.isStatic(field.getModifiers())) {
        return Optional.of("no request sets a static field. " + TO_A_FIELD);
      }
      Optional<Argument> argument = argument();
      Optional<Field> field = field(argument);
      if (field.filter(this::isCopyOf).isPresent()) {
        return Optional.empty();
      }
      if (argument.filter(each -> each.bounds().missing(declared.bounds()).isEmpty()).isPresent()) {
        return whyUnfit(argument.get().javaType());
      } else if (field.isPresent()) {
        return settleOn(field.get(), moved);
      } else if (declared.unnamed()) {
        return repeatsEveryCandidate()
            ? Optional.empty()
            : Optional.of(
                "the class file lacks the parameter's name. Compile it with -parameters, or put"
                    + " the bound on the field alone");
      }
      return Optional.of(BYPASSED + "no field has that name. " + TO_A_FIELD);
    }

    /** The field's own declaration is accounted for by itself. */
    private boolean isCopyOf(Field field) {
      return !field.equals(declared.place())
          && Bounds.among(field.getAnnotations()).containsAll(declared.bounds());
    }

    private Optional<String> settleOn(Field field, Map<Field, List<Annotation>> moved) {
      List<Annotation> missing = boundsOf(field).missing(declared.bounds());
      String name = field.getName();
      if (way != Way.WHOLE && !rules.isProperty(name)) {
        if (field.isAnnotationPresent(JsonIgnore.class) && rules.isIgnored(name)) {
          return Optional.of("Jackson ignores the field " + name + ". Remove the bound");
        } else if (!missing.isEmpty() && !rules.isIgnored(name)) {
          return Optional.of("Jackson sets no property " + name + ". " + TO_A_FIELD);
        }
      }
      if (!missing.isEmpty()) {
        if (boxed(field.getType()) != boxed(declared.rawType())) {
          return Optional.of(BYPASSED + "the field " + name + " has another type. " + TO_A_FIELD);
        } else if (!field.trySetAccessible()) {
          return Optional.of(
              "the field " + name + " cannot be read. Open its package to dev.waymark.jackson");
        }
        moved.computeIfAbsent(field, key -> new ArrayList<>()).addAll(missing);
      }
      return whyUnfit(field.getGenericType());
    }

    private Optional<Argument> argument() {
      return arguments.stream()
          .filter(each -> each.places().contains(declared.place()))
          .findFirst()
          .or(
              () ->
                  arguments.stream()
                      // A field is checked by itself, if its creator's call does not check it.
                      .filter(each -> !fields.contains(declared.place()))
                      .filter(this::isNamedAs)
                      .findFirst());
    }

    private boolean isNamedAs(Argument argument) {
      return declared.jsonName().isEmpty()
          ? declared.names().contains(argument.javaName())
          : declared.jsonName().equals(argument.name());
    }

    private Optional<Field> field(Optional<Argument> argument) {
      if (declared.place() instanceof Field own && fields.contains(own)) {
        return Optional.of(own);
      }
      String json = declared.jsonName();
      Stream<String> byJson =
          fields.stream()
              .filter(each -> !json.isEmpty() && json.equals(jsonNameOf(each)))
              .map(Field::getName);
      return Stream.of(byJson, argument.stream().map(Argument::javaName), declared.names().stream())
          .flatMap(names -> names)
          .flatMap(name -> fields.stream().filter(each -> each.getName().equals(name)))
          .findFirst();
    }

    private String jsonNameOf(Field field) {
      String own = Declaration.jsonName(field.getAnnotations());
      return own.isEmpty() ? rules.jsonName(field.getName()) : own;
    }

    private Bounds boundsOf(Field field) {
      return Bounds.of(mixIns.placesOf(made, field));
    }

    /** A parameter with no name may stand for any value of its type. */
    private boolean repeatsEveryCandidate() {
      List<Field> candidates =
          fields.stream()
              .filter(each -> boxed(each.getType()) == boxed(declared.rawType()))
              .toList();
      return !candidates.isEmpty()
          && candidates.stream()
              .allMatch(each -> boundsOf(each).missing(declared.bounds()).isEmpty());
    }

    private Optional<String> whyUnfit(Type type) {
      return declared.bounds().stream()
          .flatMap(bound -> BoundTypes.whyUnfit(bound, config.getTypeFactory(), type).stream())
          .findFirst();
    }
  }
}
