package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;

/**
 * An annotated type, and the names of what is generated beside it.
 *
 * @param isPublic whether other packages can name it
 * @param doc its Javadoc as written, or empty
 */
public record TypeModel(ClassName name, boolean isPublic, String doc, Origin origin) {
  public static final String LINKS = "Links";
  public static final String BINDER = "Binder";
  public static final String CLIENT = "Client";
  public static final String ROUTER = "Router";
  public static final String ENDPOINTS = "_Endpoints";
  public static final String GUARD_ORDER = "_GuardOrder";

  /**
   * Returns a name such as {@code ProductsLinks}, or for a nested type {@code Outer_InnerLinks}.
   */
  public static ClassName generated(ClassName type, String suffix) {
    return ClassName.get(type.packageName(), String.join("_", type.simpleNames()) + suffix);
  }

  public ClassName generated(String suffix) {
    return generated(name, suffix);
  }

  /** Returns the name without its package, such as {@code Outer.Inner}. */
  public String shortName() {
    return String.join(".", name.simpleNames());
  }
}
