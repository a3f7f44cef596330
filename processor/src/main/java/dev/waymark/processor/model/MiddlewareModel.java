package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Set;

/**
 * One use of a middleware.
 *
 * @param supertypes the classes that it extends, by which a writer knows the built-in ones
 * @param origin where it is listed
 */
public record MiddlewareModel(
    Instance instance,
    Set<ClassName> provides,
    Set<ClassName> requires,
    Set<ClassName> supertypes,
    Origin origin) {
  public String simpleName() {
    return instance.type().simpleName();
  }
}
