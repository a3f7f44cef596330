package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationConfig;

/**
 * A field or a parameter that has bounds, or else constraints.
 *
 * @param jsonName the name that its Jackson annotation gives, or empty
 * @param names the Java names of the property that it may stand for, the likeliest first
 * @param unnamed whether it would stand for a property, but its class file lacks the name
 */
record Declaration(
    AnnotatedElement place,
    List<Annotation> bounds,
    String jsonName,
    List<String> names,
    boolean unnamed) {

  private static final ClassValue<List<Declaration>> OWN =
      new ClassValue<>() {
        @Override
        protected List<Declaration> computeValue(Class<?> type) {
          return find(type, Bounds::among);
        }
      };

  /** Returns the fields and parameters of a class that have some of the chosen annotations. */
  static List<Declaration> find(Class<?> type, Function<Annotation[], List<Annotation>> chosen) {
    List<Declaration> all = new ArrayList<>();
    try {
      Stream.of(type.getDeclaredFields()).forEach(field -> all.add(of(field, chosen)));
      Stream.of(type.getDeclaredConstructors()).forEach(each -> addParameters(each, chosen, all));
      Stream.of(type.getDeclaredMethods())
          .filter(method -> !method.isSynthetic())
          .forEach(method -> addParameters(method, chosen, all));
    } catch (NoClassDefFoundError e) {
      // A member names an absent optional dependency. The audit looks at the class file too.
      return List.of();
    }
    return all.stream().filter(each -> !each.bounds.isEmpty()).toList();
  }

  /** Returns what the names of a property's field and of its getter have in common. */
  static String stem(String name) {
    return name.replaceFirst("^(get|is)(?=\\p{Lu})", "").toLowerCase(Locale.ROOT);
  }

  /** Returns those of the class itself, without what it inherits. */
  static List<Declaration> in(Class<?> type) {
    return OWN.get(type);
  }

  /** Returns the application's classes that can declare a bound for an object of this one. */
  static Stream<Class<?>> sourcesOf(Class<?> type, DeserializationConfig config) {
    return Stream.concat(
            withSupertypes(type),
            withSupertypes(type)
                .map(config::findMixInClassFor)
                .filter(Objects::nonNull)
                .flatMap(Declaration::withSupertypes))
        .filter(each -> each.getClassLoader() != null)
        .distinct();
  }

  static Stream<Class<?>> withSupertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(Declaration::withSupertypes));
  }

  private static Declaration of(Field field, Function<Annotation[], List<Annotation>> chosen) {
    List<Annotation> bounds = chosen.apply(field.getAnnotations());
    return new Declaration(
        field, bounds, jsonName(field.getAnnotations()), List.of(field.getName()), false);
  }

  private static void addParameters(
      Executable owner, Function<Annotation[], List<Annotation>> chosen, List<Declaration> all) {
    Annotation[][] annotations = owner.getParameterAnnotations();
    Parameter[] parameters = owner.getParameters();
    for (int i = 0; i < annotations.length; i++) {
      List<Annotation> bounds = chosen.apply(annotations[i]);
      if (!bounds.isEmpty()) {
        // Before Java 21, the annotations leave out the parameters that the compiler puts first.
        Class<?> type = owner.getDeclaringClass();
        int added = parameters.length - annotations.length;
        boolean outerFirst = parameters[0].getType() == type.getEnclosingClass();
        int first = type.isEnum() ? added : Math.min(added, outerFirst ? 1 : 0);
        all.add(of(parameters[first + i], bounds, jsonName(annotations[i])));
      }
    }
  }

  private static Declaration of(Parameter parameter, List<Annotation> bounds, String jsonName) {
    Executable owner = parameter.getDeclaringExecutable();
    List<String> names = new ArrayList<>();
    if (owner instanceof Method setter && setter.getParameterCount() == 1) {
      jsonName = jsonName.isEmpty() ? jsonName(setter.getAnnotations()) : jsonName;
      String name = setter.getName().replaceFirst("^(set|with)(?=\\p{Lu})", "");
      names.add(name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1));
      names.add(name);
    }
    boolean makes =
        !(owner instanceof Method method)
            || owner.getDeclaringClass().isAssignableFrom(method.getReturnType());
    Optional<String> own = makes ? ParameterNames.of(parameter) : Optional.empty();
    own.ifPresent(names::add);
    return new Declaration(
        parameter,
        bounds,
        jsonName,
        List.copyOf(names),
        makes && own.isEmpty() && jsonName.isEmpty());
  }

  static String jsonName(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      if (annotation instanceof JsonProperty property) {
        return property.value();
      } else if (annotation instanceof JsonSetter setter && !setter.value().isEmpty()) {
        return setter.value();
      }
    }
    return "";
  }

  /** Whether it is a field of the class, or repeats one, as a record's constructor does. */
  boolean isOnFieldOf(Class<?> type) {
    return Bounds.fieldsOf(type).stream()
        .filter(field -> names.indexOf(field.getName()) == 0)
        .anyMatch(field -> Bounds.among(field.getAnnotations()).containsAll(bounds));
  }

  Class<?> rawType() {
    return place instanceof Field field ? field.getType() : ((Parameter) place).getType();
  }

  /** Returns the bounds and their place, such as {@code @Range on shop.Item.count}. */
  String describe() {
    String kinds =
        bounds.stream()
            .map(bound -> "@" + bound.annotationType().getSimpleName())
            .collect(Collectors.joining(" and "));
    if (place instanceof Field field) {
      return kinds + " on " + field.getDeclaringClass().getName() + "." + field.getName();
    }
    Parameter parameter = (Parameter) place;
    Executable owner = parameter.getDeclaringExecutable();
    return "%s on the parameter %s of %s%s(%s)"
        .formatted(
            kinds,
            ParameterNames.of(parameter).orElse(parameter.getName()),
            owner.getDeclaringClass().getName(),
            owner instanceof Method ? "." + owner.getName() : "",
            Stream.of(owner.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ")));
  }
}
