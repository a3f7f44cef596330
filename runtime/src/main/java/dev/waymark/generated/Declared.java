package dev.waymark.generated;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Carries what a class file loses, so that a later compilation can read the annotated type from a
 * jar: parameter names, type-use {@code @Nullable}, and Javadoc.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Declared {
  /**
   * Returns one entry a member: {@code show(long id, java.lang.String? note)}, where {@code ?}
   * marks a nullable parameter, and then any Javadoc after a line break.
   */
  String[] value();
}
