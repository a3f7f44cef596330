package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record, or an immutable class with one constructor and matching accessors, the state of a
 * query string, and generates {@code <Type>Binder} for it. A component with no {@link Default} that
 * is not optional, {@code @Nullable} or a collection is required.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface QueryState {}
