package dev.waymark.processor.read.routes;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.palantir.javapoet.ClassName;
import dev.waymark.generated.Declared;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Guards run in the order in which their annotations are written. A class file lists those that are
 * kept at run time apart from the others, so a type that mixes them has the order recorded on a
 * generated class.
 */
final class WrittenOrder {
  private WrittenOrder() {}

  /** Returns an entry for each place in a type whose order a class file would lose. */
  static List<String> entries(Scope scope, TypeElement type) {
    List<String> entries = new ArrayList<>();
    for (Element place : Composition.places(type).toList()) {
      List<Mirror> guards = Composition.on(place);
      if (isMixed(guards)) {
        entries.add(
            guards.stream()
                .map(Mirror::name)
                .collect(joining(" ", Composition.nameOf(scope, place) + " ", "")));
      }
    }
    return entries;
  }

  /** Returns the guard annotations of a type or a method in the order of its source. */
  static List<Mirror> restore(Scope scope, Element place, List<Mirror> guards) {
    if (!isMixed(guards)
        || scope.isSource(place)
        || !((place instanceof TypeElement ? place : place.getEnclosingElement())
            instanceof TypeElement type)) {
      return guards;
    }
    String holder = TypeModel.generated(ClassName.get(type), TypeModel.GUARD_ORDER).canonicalName();
    List<String> order =
        Optional.ofNullable(scope.elements().getTypeElement(holder))
            .flatMap(element -> Mirror.find(element, Declared.class))
            .stream()
            .flatMap(declared -> declared.strings("value").stream())
            .map(Splitter.on(' ')::splitToList)
            .filter(words -> words.get(0).equals(Composition.nameOf(scope, place)))
            .findFirst()
            .orElse(List.of());
    return guards.stream()
        .sorted(Comparator.comparingInt(guard -> order.indexOf(guard.name())))
        .toList();
  }

  private static boolean isMixed(List<Mirror> guards) {
    return guards.size() > 1
        && guards.stream().map(guard -> Mirror.retentionOf(guard.type())).distinct().count() > 1;
  }
}
