package dev.waymark.processor.write.openapi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  /** Returns each {@code $ref} at any depth. */
  Stream<String> references() {
    return members.entrySet().stream()
        .flatMap(
            member ->
                member.getKey().equals("$ref") && member.getValue() instanceof String reference
                    ? Stream.of(reference)
                    : references(member.getValue()));
  }

  private static Stream<String> references(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(Tree::references);
    }
    return value instanceof Tree tree ? tree.references() : Stream.empty();
  }

  /** Returns maps and lists, none of them shared: YAML would write a shared one as an alias. */
  Map<String, @Nullable Object> plain() {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    members.forEach((key, value) -> copy.put(key, plain(value)));
    return copy;
  }

  private static @Nullable Object plain(Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(plain(item)));
      return copy;
    }
    return value instanceof Tree tree ? tree.plain() : NULL.equals(value) ? null : value;
  }
}
