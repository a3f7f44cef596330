package dev.waymark.validation;

import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;

/** Follows no {@code @Valid}: each object was checked as it was read, with or without one. */
final class OneObject implements TraversableResolver {
  @Override
  public boolean isReachable(
      Object owner, Path.Node property, Class<?> root, Path path, ElementType member) {
    return true;
  }

  @Override
  public boolean isCascadable(
      Object owner, Path.Node property, Class<?> root, Path path, ElementType member) {
    return false;
  }
}
