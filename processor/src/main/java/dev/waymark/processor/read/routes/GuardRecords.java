package dev.waymark.processor.read.routes;

import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.AnnotationModel;
import dev.waymark.processor.model.GuardRecord;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.AnnotationValues;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Takes the fingerprints of guard annotations. A library's are compared with those that another
 * release of the processor takes from its class files, so the text that is hashed must never
 * change.
 */
public final class GuardRecords {
  private static final Fact<TypeElement, String> FINGERPRINT = new Fact<>();

  private GuardRecords() {}

  /** Reads the record of a type that is being compiled. */
  public static GuardRecord read(Scope scope, TypeElement type) {
    return new GuardRecord(
        ClassName.get(type),
        binaryName(scope, type),
        fingerprint(scope, type),
        LostGuards.of(scope, type),
        WrittenOrder.entries(scope, type));
  }

  /**
   * Returns the fingerprint, by binary name, of each type that could gain a guard for these: they
   * themselves, and the types of the annotations on them and on their methods.
   *
   * @param seen the types to pass over; the others are added to it
   */
  static Map<String, String> around(Scope scope, List<TypeElement> types, Set<TypeElement> seen) {
    Map<String, String> fingerprints = new TreeMap<>();
    Deque<TypeElement> open = new ArrayDeque<>(types);
    while (!open.isEmpty()) {
      TypeElement type = open.remove();
      if (!Composition.isLeaf(type) && seen.add(type)) {
        fingerprints.put(binaryName(scope, type), fingerprint(scope, type));
        Composition.places(type)
            .flatMap(place -> Mirror.all(place).stream())
            .map(Mirror::type)
            .forEach(open::add);
      }
    }
    return fingerprints;
  }

  private static String binaryName(Scope scope, TypeElement type) {
    return scope.elements().getBinaryName(type).toString();
  }

  private static String fingerprint(Scope scope, TypeElement type) {
    return scope.once(FINGERPRINT, type, () -> hash(scope, type));
  }

  private static String hash(Scope scope, TypeElement type) {
    List<String> lines = new ArrayList<>();
    for (Element place : Composition.places(type).toList()) {
      List<Mirror> guards = WrittenOrder.restore(scope, place, Composition.on(place));
      if (!guards.isEmpty()) {
        lines.add(Composition.nameOf(scope, place) + describe(guards));
      }
    }
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      lines.add(lines.isEmpty() ? "" : describe(AnnotationValues.defaults(type)));
    } else {
      for (TypeMirror parent : Scope.parentsOf(type)) {
        Scope.requireResolved(parent, Origin.of(type));
        Scope.elementOf(parent)
            .filter(element -> !Composition.isLeaf(element))
            .ifPresent(element -> lines.add("extends " + element.getQualifiedName()));
      }
    }
    Collections.sort(lines);
    return Hashing.sha256()
        .hashUnencodedChars(String.join("\n", lines))
        .toString()
        .substring(0, 12);
  }

  static String describe(List<Mirror> annotations) {
    return annotations.stream()
        .map(annotation -> describe(AnnotationValues.written(annotation)))
        .collect(joining());
  }

  private static String describe(AnnotationModel annotation) {
    return annotation.members().stream()
        .map(member -> member.name() + "=" + describe(member.value()))
        .collect(joining(",", "@" + annotation.type().canonicalName() + "(", ")"));
  }

  private static String describe(AnnotationModel.Value value) {
    if (value instanceof AnnotationModel.Array array) {
      return array.items().stream().map(GuardRecords::describe).collect(joining(",", "{", "}"));
    } else if (value instanceof AnnotationModel.Nested nested) {
      return describe(nested.annotation());
    } else if (value instanceof AnnotationModel.EnumConstant constant) {
      return constant.name();
    } else if (value instanceof AnnotationModel.ClassLiteral literal) {
      return literal.type().toString();
    }
    String text = ((AnnotationModel.Constant) value).value().toString();
    return text.length() + ":" + text;
  }
}
