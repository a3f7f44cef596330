package dev.waymark.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.Optional;

/**
 * How an application answers errors.
 *
 * @param invalidStatus for values that were read and are not valid
 */
public record ErrorSettings(Optional<Format> format, int invalidStatus) {
  /** A {@code ProblemFormat}, with its type argument. */
  public record Format(Instance instance, TypeName body) {}
}
