package dev.waymark.spring.processor.read;

import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as Spring sees it: found through composed annotations, with its aliases applied.
 */
final class Merged {
  static final String BIND = "org.springframework.web.bind.annotation.";
  private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

  /** An element of an annotation type. */
  private record Attribute(String type, String name) {}

  private final TypeElement type;
  private final @Nullable Merged composer;
  private final Map<String, List<String>> values = new HashMap<>();

  private Merged(AnnotationMirror mirror, @Nullable Merged composer) {
    this.type = (TypeElement) mirror.getAnnotationType().asElement();
    this.composer = composer;
    Map<String, AnnotationValue> set = new HashMap<>();
    mirror.getElementValues().forEach((element, value) -> set.put(nameOf(element), value));
    for (ExecutableElement element : attributes()) {
      // Aliases of each other share the one value that is not their default.
      List<ExecutableElement> aliases =
          attributes().stream().filter(other -> root(other).equals(root(element))).toList();
      List<List<String>> given = new ArrayList<>();
      for (Merged outer = composer; outer != null; outer = outer.composer) {
        for (ExecutableElement alias : aliases) {
          given.addAll(outer.overrides(type, nameOf(alias)));
        }
      }
      if (given.isEmpty()) {
        aliases.stream()
            .map(alias -> set.get(nameOf(alias)))
            .filter(Objects::nonNull)
            .forEach(value -> given.add(texts(value)));
      }
      List<String> fallback = texts(element.getDefaultValue());
      values.put(
          nameOf(element),
          given.stream().filter(value -> !value.equals(fallback)).findFirst().orElse(fallback));
    }
  }

  /** Returns the annotation of the first element that has it, itself or through another. */
  static Optional<Merged> find(List<? extends Element> places, String name) {
    for (Element place : places) {
      List<List<AnnotationMirror>> chains = new ArrayList<>();
      place.getAnnotationMirrors().forEach(mirror -> chains.add(List.of(mirror)));
      Set<String> seen = new HashSet<>();
      for (int i = 0; i < chains.size(); i++) {
        List<AnnotationMirror> chain = chains.get(i);
        AnnotationMirror last = chain.get(chain.size() - 1);
        String found = Mirror.nameOf(last);
        if (found.startsWith("java.lang.") || !seen.add(found) || !isSeenAtRunTime(last)) {
          continue;
        } else if (found.equals(name)) {
          Merged merged = null;
          for (AnnotationMirror mirror : chain) {
            merged = new Merged(mirror, merged);
          }
          return Optional.ofNullable(merged);
        }
        for (AnnotationMirror meta : last.getAnnotationType().asElement().getAnnotationMirrors()) {
          chains.add(Stream.concat(chain.stream(), Stream.of(meta)).toList());
        }
      }
    }
    return Optional.empty();
  }

  static boolean has(List<? extends Element> places, String name) {
    return find(places, name).isPresent();
  }

  static boolean isSeenAtRunTime(AnnotationMirror mirror) {
    return mirror.getAnnotationType().getKind() == TypeKind.DECLARED
        && Mirror.retentionOf((TypeElement) mirror.getAnnotationType().asElement())
            == RetentionPolicy.RUNTIME;
  }

  /** Returns the items of a value as text; none if the annotation has no such element. */
  List<String> list(String name) {
    List<String> texts = values.getOrDefault(name, List.of());
    if (texts.contains("<error>")) {
      throw new NotYetException();
    }
    return texts;
  }

  String text(String name) {
    return String.join("", list(name));
  }

  private List<List<String>> overrides(TypeElement meta, String name) {
    Attribute wanted = new Attribute(meta.getQualifiedName().toString(), name);
    return attributes().stream()
        .filter(own -> target(own).equals(Optional.of(wanted)) || overridesByName(own, meta, name))
        .map(own -> values.getOrDefault(nameOf(own), List.of()))
        .toList();
  }

  /** Before Spring 7, whose mappings have a version, the same name does as well as an alias. */
  private static boolean overridesByName(ExecutableElement own, TypeElement meta, String name) {
    return nameOf(own).equals(name)
        && !name.equals("value")
        && meta.getQualifiedName().contentEquals(BIND + "RequestMapping")
        && meta.getEnclosedElements().stream()
            .noneMatch(member -> nameOf(member).equals("version"));
  }

  /** Returns one attribute for all that are aliases of each other. */
  private Attribute root(ExecutableElement element) {
    Attribute own = new Attribute(type.getQualifiedName().toString(), nameOf(element));
    Attribute target = target(element).orElse(own);
    return target.type.equals(own.type) && own.name.compareTo(target.name) < 0 ? own : target;
  }

  private Optional<Attribute> target(ExecutableElement element) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> Mirror.nameOf(mirror).equals(ALIAS_FOR))
        .findFirst()
        .map(
            alias -> {
              Map<String, String> set = new HashMap<>();
              alias
                  .getElementValues()
                  .forEach((key, value) -> set.put(nameOf(key), String.join("", texts(value))));
              return new Attribute(
                  set.getOrDefault("annotation", type.getQualifiedName().toString()),
                  set.getOrDefault("attribute", set.getOrDefault("value", nameOf(element))));
            });
  }

  private List<ExecutableElement> attributes() {
    return ElementFilter.methodsIn(type.getEnclosedElements());
  }

  private static List<String> texts(@Nullable AnnotationValue value) {
    Object content = value == null ? List.of() : value.getValue();
    if (content instanceof List<?> items) {
      return items.stream().flatMap(item -> texts((AnnotationValue) item).stream()).toList();
    } else if (content instanceof VariableElement constant) {
      return List.of(nameOf(constant));
    }
    return List.of(
        content instanceof TypeMirror type
            ? Scope.nameOf(type)
            : Objects.toString(content, "<error>"));
  }

  private static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }
}
