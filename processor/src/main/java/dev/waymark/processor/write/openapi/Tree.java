package dev.waymark.processor.write.openapi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of the document. Its keys keep their order. */
final class Tree {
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

  /** Returns maps and lists, none of them shared: YAML would write a shared one as an alias. */
  Map<String, Object> plain() {
    Map<String, Object> copy = new LinkedHashMap<>();
    members.forEach((key, value) -> copy.put(key, plain(value)));
    return copy;
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      List<Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(plain(item)));
      return copy;
    }
    return value instanceof Tree tree ? tree.plain() : value;
  }
}
