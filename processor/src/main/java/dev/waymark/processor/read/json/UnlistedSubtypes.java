package dev.waymark.processor.read.json;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes.Definition;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * The classes that a sealed type permits and its {@code @JsonSubTypes} does not list. Jackson
 * writes them and cannot read them, so they belong in a response and not in a request.
 */
final class UnlistedSubtypes {
  private final Scope scope;
  private final Map<TypeElement, List<ClassName>> ofTypes = new LinkedHashMap<>();

  UnlistedSubtypes(Scope scope) {
    this.scope = scope;
  }

  void add(TypeElement parent, List<ClassName> unlisted) {
    if (!unlisted.isEmpty()) {
      ofTypes.put(parent, unlisted);
    }
  }

  /** Warns of those in a request, and takes them out of a union that no response has. */
  void settle(
      Map<Reference, Definition> definitions,
      Stream<JsonShape> requests,
      Stream<JsonShape> others) {
    if (ofTypes.isEmpty()) {
      return;
    }
    Set<Reference> read = reached(requests, definitions);
    Set<Reference> written = reached(others, definitions);
    ofTypes.forEach(
        (parent, unlisted) -> {
          List<Reference> uses =
              read.stream().filter(each -> each.type().equals(ClassName.get(parent))).toList();
          if (!uses.isEmpty() && scope.isSource(parent)) {
            unlisted.forEach(
                each ->
                    scope
                        .problems()
                        .warn(
                            Origin.of(parent),
                            WarningCode.UNLISTED_SUBTYPE,
                            each.simpleName(),
                            parent.getSimpleName()));
          }
          uses.stream()
              .filter(use -> !written.contains(use))
              .forEach(
                  use ->
                      definitions.computeIfPresent(use, (same, whole) -> without(whole, unlisted)));
        });
  }

  private static Set<Reference> reached(
      Stream<JsonShape> roots, Map<Reference, Definition> definitions) {
    Set<Reference> reached = new HashSet<>();
    Deque<JsonShape> open = new ArrayDeque<>(roots.toList());
    while (!open.isEmpty()) {
      JsonShape shape = open.remove();
      open.addAll(shape.parts());
      Definition definition =
          shape instanceof Reference reference && reached.add(reference)
              ? definitions.get(reference)
              : null;
      if (definition != null) {
        open.add(definition.shape());
      }
    }
    return reached;
  }

  private static Definition without(Definition whole, List<ClassName> unlisted) {
    if (!(whole.shape() instanceof JsonShape.Union union)) {
      return whole;
    }
    Map<String, Reference> options = new LinkedHashMap<>(union.options());
    options.values().removeIf(option -> unlisted.contains(option.type()));
    return new Definition(
        new JsonShape.Union(union.discriminator(), options),
        whole.doc(),
        whole.deprecated(),
        whole.notes());
  }
}
