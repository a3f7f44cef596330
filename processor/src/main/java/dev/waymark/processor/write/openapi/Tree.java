package dev.waymark.processor.write.openapi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An object of the document. Its keys keep their order. */
final class Tree {
  /** JSON's null. */
  static final Object NULL = new Object();

  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Starts an object with one member: a string, number, boolean, list or tree. */
  static Tree of(String key, Object value) {
    return new Tree().put(key, value);
  }

  Tree put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a member unless it says nothing: it is false, or empty. */
  Tree putIfAny(String key, Object value) {
    boolean nothing =
        value.equals(false)
            || value.equals("")
            || (value instanceof List<?> list && list.isEmpty())
            || (value instanceof Tree tree && tree.members.isEmpty());
    return nothing ? this : put(key, value);
  }

  /** Returns the object under a key, which is added if it is not there. */
  Tree child(String key) {
    return (Tree) members.computeIfAbsent(key, unused -> new Tree());
  }

  @Nullable Object get(String key) {
    return members.get(key);
  }

  /** Returns the objects in the list under a key. */
  List<Tree> trees(String key) {
    return members.get(key) instanceof List<?> items
        ? items.stream().filter(Tree.class::isInstance).map(Tree.class::cast).toList()
        : List.of();
  }

  Iterable<Map.Entry<String, Object>> members() {
    return members.entrySet();
  }

  List<String> keys() {
    return List.copyOf(members.keySet());
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  Tree putAll(Tree other) {
    members.putAll(other.members);
    return this;
  }

  /** Adds an item to the list under a key. */
  Tree add(String key, Object item) {
    List<Object> items = new ArrayList<>();
    if (members.get(key) instanceof List<?> earlier) {
      items.addAll(earlier);
    }
    items.add(item);
    return put(key, items);
  }

  Tree remove(String key) {
    members.remove(key);
    return this;
  }

  void moveLast(String key) {
    Object value = members.remove(key);
    if (value != null) {
      members.put(key, value);
    }
  }

  /** Returns a copy whose objects can be changed apart from these. */
  Tree copy() {
    Tree copy = new Tree();
    members.forEach(
        (key, value) -> copy.put(key, value instanceof Tree tree ? tree.copy() : value));
    return copy;
  }

  /** Hands over each {@code $ref} at any depth. */
  void references(Consumer<String> found) {
    for (Map.Entry<String, Object> member : members.entrySet()) {
      if (member.getValue() instanceof String reference && member.getKey().equals("$ref")) {
        found.accept(reference);
      } else {
        references(member.getValue(), found);
      }
    }
  }

  private static void references(Object value, Consumer<String> found) {
    if (value instanceof Tree tree) {
      tree.references(found);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> references(item, found));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree tree && members.equals(tree.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }
}
