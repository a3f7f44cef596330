package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Includes the keys of a nested {@link QueryState} with no prefix. Use it to share parameters, such
 * as those for pagination, among states.
 *
 * <pre>{@code
 * @QueryState
 * record Paging(@Default("1") int page) {}
 *
 * @QueryState
 * record Search(String q, @Flatten Paging paging) {} // ?q=tea&page=2
 * }</pre>
 *
 * <p>Without this annotation, the key would be {@code paging.page}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Flatten {}
