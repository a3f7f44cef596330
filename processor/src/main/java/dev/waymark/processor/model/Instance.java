package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;

/**
 * A class of which a router needs one instance.
 *
 * @param constructible whether the router can make it; if not, its builder takes it
 */
public record Instance(ClassName type, boolean constructible) {
  /**
   * Returns the name of the builder's method that takes it. Classes of one simple name share it.
   */
  public String setter() {
    String name = type.simpleName();
    return new NameAllocator()
        .newName(Character.toLowerCase(name.charAt(0)) + name.substring(1), this);
  }
}
