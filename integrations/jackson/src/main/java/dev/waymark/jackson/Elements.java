package dev.waymark.jackson;

import java.lang.reflect.AnnotatedType;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/**
 * What a record declares of the content of a collection, an array, a map or an optional. It is
 * worked out once, since reflection parses a type's annotations anew each time it is asked.
 *
 * @param inner the same for each element, if that is a container too
 */
record Elements(JavaType type, boolean required, @Nullable Elements inner) {
  /** Returns null for what is no container, or one that may hold anything. */
  static @Nullable Elements of(JavaType container, AnnotatedType declared) {
    JavaType content = container.getContentType();
    AnnotatedType declaredContent = Nullness.content(declared);
    if (content == null || content.isJavaLangObject() || declaredContent == null) {
      return null;
    }
    return new Elements(
        content, !Nullness.allowsNull(declaredContent), of(content, declaredContent));
  }

  /** Whether this element is a gap or may hold one. */
  boolean concerns(@Nullable Object element) {
    return element == null ? required : inner != null;
  }
}
