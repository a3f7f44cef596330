package dev.waymark.spring.processor.model;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.Origin;
import dev.waymark.spring.internal.MappingPattern;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A method with a mapping.
 *
 * @param signature the simple names of the types of its parameters
 * @param patterns each path that Spring registers
 * @param linked those that a link can take; none if it gets no builder
 * @param inputs what a builder takes: the path variables, and then the query
 * @param fixed the pairs that the mapping demands
 * @param form whether a form may post its parameters, so that a link can go without them
 */
public record Handler(
    String method,
    List<String> signature,
    Origin origin,
    boolean deprecated,
    Mapping mapping,
    List<MappingPattern> patterns,
    List<MappingPattern> linked,
    List<Input> inputs,
    Map<String, String> fixed,
    boolean form) {
  public List<Input.Variable> variables() {
    return inputs.stream()
        .filter(Input.Variable.class::isInstance)
        .map(Input.Variable.class::cast)
        .toList();
  }

  public Optional<Input.Variable> variable(String key) {
    return variables().stream().filter(variable -> variable.key().equals(key)).findFirst();
  }

  /** Returns text such as {@code GET /owners/{id}}. */
  public String summary() {
    return (String.join("|", mapping.methods())
            + " "
            + linked.stream().map(MappingPattern::text).collect(joining(" or ")))
        .strip();
  }
}
