package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The field, accessors and constructor parameter that Jackson takes for one property. */
final class JsonMember {
  final String javaName;
  private final List<Element> getters = new ArrayList<>();
  private final List<Element> fields = new ArrayList<>();

  /** Setters, and parameters of constructors. */
  private final List<Element> inputs = new ArrayList<>();

  private JsonMember(String javaName) {
    this.javaName = javaName;
  }

  /** Groups the members of a class and its supertypes, given nearest first, by their Java names. */
  static Collection<JsonMember> of(List<TypeElement> lineage) {
    Map<String, JsonMember> members = new LinkedHashMap<>();
    Function<String, JsonMember> named = name -> members.computeIfAbsent(name, JsonMember::new);
    List<Element> all =
        lineage.stream()
            .filter(type -> !Scope.is(type.asType(), Object.class))
            .<Element>flatMap(type -> type.getEnclosedElements().stream())
            .filter(member -> !member.getModifiers().contains(Modifier.STATIC))
            .toList();
    Set<String> components = new HashSet<>();
    for (RecordComponentElement component : Scope.componentsOf(lineage.get(0))) {
      components.add(named.apply(component.getSimpleName().toString()).javaName);
    }
    ElementFilter.fieldsIn(all)
        .forEach(field -> named.apply(field.getSimpleName().toString()).fields.add(field));

    for (ExecutableElement method : ElementFilter.methodsIn(all)) {
      String name = method.getSimpleName().toString();
      int count = method.getParameters().size();
      boolean getter = count == 0 && method.getReturnType().getKind() != TypeKind.VOID;
      if (getter || count == 1) {
        String stem =
            stem(name, getter ? isBoolean(method) && name.startsWith("is") ? "is" : "get" : "set");
        if (getter && components.contains(name)) {
          named.apply(name).getters.add(method);
        } else if (!stem.isEmpty() || isExplicit(method) || isIgnored(method)) {
          JsonMember member =
              named.apply(stem.isEmpty() ? name : propertyName(stem, members.keySet()));
          (getter ? member.getters : member.inputs).add(method);
        }
      }
    }
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(lineage.get(0).getEnclosedElements())) {
      for (VariableElement parameter : constructor.getParameters()) {
        String given = new JacksonAnnotations(List.of(parameter)).text("JsonProperty", "value");
        JsonMember member =
            members.getOrDefault(given, members.get(parameter.getSimpleName().toString()));
        if (member != null) {
          member.inputs.add(parameter);
        }
      }
    }
    return members.values();
  }

  private static boolean isBoolean(ExecutableElement method) {
    return method.getReturnType().getKind() == TypeKind.BOOLEAN
        || Scope.is(method.getReturnType(), Boolean.class);
  }

  /** Returns the {@code Name} of {@code getName}, and "" for {@code getaway}. */
  private static String stem(String name, String prefix) {
    return name.startsWith(prefix)
            && name.length() > prefix.length()
            && Character.isUpperCase(name.charAt(prefix.length()))
        ? name.substring(prefix.length())
        : "";
  }

  /** {@code getURL} is {@code URL}, but {@code getIPhone} follows a field named {@code iPhone}. */
  private static String propertyName(String stem, Set<String> known) {
    String lowered = Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
    boolean acronym = stem.length() > 1 && Character.isUpperCase(stem.charAt(1));
    return known.contains(lowered) || !(acronym || known.contains(stem)) ? lowered : stem;
  }

  private static boolean isExplicit(Element element) {
    return new JacksonAnnotations(List.of(element))
        .has("JsonProperty", "JsonGetter", "JsonSetter", "JsonUnwrapped");
  }

  private static boolean isIgnored(Element element) {
    return new JacksonAnnotations(List.of(element)).has("JsonIgnore");
  }

  private static boolean isVisible(Element element) {
    return !isIgnored(element)
        && (isExplicit(element)
            || (element.getModifiers().contains(Modifier.PUBLIC)
                && !element.getModifiers().contains(Modifier.TRANSIENT)));
  }

  /** Returns the elements whose annotations count, strongest first. */
  List<Element> places() {
    return Stream.of(getters, fields, inputs).flatMap(List::stream).toList();
  }

  /** One {@code @JsonIgnore} drops the whole property, unless another part of it is asked for. */
  boolean isDropped() {
    List<Element> places = places();
    return places.stream().anyMatch(JsonMember::isIgnored)
        && places.stream().noneMatch(place -> isExplicit(place) && !isIgnored(place));
  }

  /** Returns the getter or field that is written. */
  Optional<Element> output() {
    return Stream.concat(getters.stream(), fields.stream())
        .filter(JsonMember::isVisible)
        .findFirst();
  }

  /** Returns the setter that is called for a property that is only read. */
  Optional<Element> setter() {
    return inputs.stream()
        .filter(input -> input.getKind() == ElementKind.METHOD && isVisible(input))
        .findFirst();
  }

  /** Whether there is nowhere to store it. */
  boolean isComputed() {
    return fields.isEmpty() && inputs.isEmpty();
  }

  /** Returns the type of a field, of a getter's result or of a setter's parameter. */
  static TypeMirror typeOf(Element member) {
    if (member instanceof ExecutableElement method) {
      return method.getParameters().isEmpty()
          ? method.getReturnType()
          : method.getParameters().get(0).asType();
    }
    return member.asType();
  }
}
