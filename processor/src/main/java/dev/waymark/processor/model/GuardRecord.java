package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/**
 * What a type's guard annotations were when it was compiled. A router compares it with what it was
 * generated from.
 *
 * @param binaryName that of the type
 * @param addition what a router would leave out, if it listed a supertype in its place
 * @param order the entries for {@code @Declared}, where a class file would lose the written order
 */
public record GuardRecord(
    ClassName type,
    String binaryName,
    String fingerprint,
    Optional<Addition> addition,
    List<String> order) {

  /**
   * A guard that some supertype lacks.
   *
   * @param annotation its simple name
   * @param sufficient the binary names of the supertypes that lack none
   */
  public record Addition(String annotation, List<String> sufficient) {}
}
