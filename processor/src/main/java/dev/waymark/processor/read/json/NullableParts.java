package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Numbers the parts of a type in writing order, as the runtime's {@code StrictType} does. */
public final class NullableParts {
  private final List<Integer> nullable = new ArrayList<>();
  private int next;

  private NullableParts() {}

  /** Returns the numbers of the parts that are {@code Nullable}. */
  public static List<Integer> of(TypeMirror type) {
    NullableParts parts = new NullableParts();
    parts.visit(type, false);
    return List.copyOf(parts.nullable);
  }

  static boolean isMarked(TypeMirror type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(mirror -> Mirror.nameOf(mirror).endsWith(".Nullable"));
  }

  private void visit(TypeMirror type, boolean markedAbove) {
    boolean marked = markedAbove || isMarked(type);
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      visit(wildcard.getExtendsBound(), marked);
      return;
    }
    if (marked) {
      nullable.add(next);
    }
    next++;
    if (type instanceof ArrayType array) {
      visit(array.getComponentType(), false);
    }
    Scope.arguments(type).forEach(argument -> visit(argument, false));
  }
}
