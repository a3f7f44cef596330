package dev.waymark.spring.processor.read;

import dev.waymark.processor.model.Origin;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.internal.MappingPattern.Part;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Value;
import dev.waymark.spring.processor.read.Hierarchy.Member;
import dev.waymark.spring.processor.read.Hierarchy.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the type of each path variable of a handler, whoever binds it. */
final class PathReader {
  private record Binding(Parameter parameter, String key, boolean required) {}

  private final ValueReader values;
  private final BeanReader beans;
  private final Member handler;
  private final List<Binding> bindings = new ArrayList<>();

  /** {@code attributes} are the {@code ModelAttribute} methods, which run before each handler. */
  PathReader(ValueReader values, BeanReader beans, Member handler, List<Member> attributes) {
    this.values = values;
    this.beans = beans;
    this.handler = handler;
    for (Member method : Stream.concat(Stream.of(handler), attributes.stream()).toList()) {
      for (Parameter parameter : method.parameters()) {
        Optional<Merged> annotation = parameter.annotation(Merged.BIND + "PathVariable");
        if (annotation.isPresent() && !values.isMap(parameter.type())) {
          bindings.add(
              new Binding(
                  parameter,
                  Parameters.key(parameter, annotation, values),
                  !Parameters.isOptional(parameter, annotation)
                      || parameter.type().getKind().isPrimitive()));
        }
      }
    }
  }

  /** Returns the paths that have each required variable, and warns of the others. */
  List<MappingPattern> usable(List<MappingPattern> patterns, Problems problems) {
    List<MappingPattern> usable = new ArrayList<>();
    for (MappingPattern pattern : patterns) {
      bindings.stream()
          .filter(binding -> binding.required && !has(pattern, binding.key))
          .findFirst()
          .ifPresentOrElse(
              lacking ->
                  problems.warn(
                      Origin.of(handler.element()),
                      WarningCode.FAILING_HANDLER,
                      pattern,
                      "the path lacks the required @PathVariable " + lacking.key,
                      "Add {" + lacking.key + "} to the path, or make the variable optional"),
              () -> usable.add(pattern));
    }
    return List.copyOf(usable);
  }

  List<Input.Variable> variables(List<MappingPattern> patterns) {
    Map<String, Input.Variable> variables = new LinkedHashMap<>();
    for (MappingPattern pattern : patterns) {
      for (Part part : pattern.variables()) {
        boolean required =
            !part.text().equals(MappingPattern.REST)
                && patterns.stream().allMatch(other -> has(other, part.text()));
        variables.computeIfAbsent(part.text(), key -> variable(part, required));
      }
    }
    return List.copyOf(variables.values());
  }

  private Input.Variable variable(Part part, boolean required) {
    String key = part.text();
    if (part.isWildcard() || part.kind() == MappingPattern.Kind.REST) {
      return new Input.Variable(
          !part.isWildcard() ? key : key.equals(MappingPattern.REST) ? "rest" : "wildcard",
          key,
          Value.TEXT,
          required);
    }
    Value value =
        bindings.stream()
            .filter(binding -> binding.key.equals(key))
            .findFirst()
            .map(binding -> values.readOrText(binding.parameter.type(), binding.parameter.places()))
            .or(() -> property(key))
            .orElse(Value.TEXT);
    return new Input.Variable(key, key, value, required);
  }

  /** A path variable fills a bean's property of its name. */
  private Optional<Value> property(String key) {
    return handler.parameters().stream()
        .filter(Parameters::isUnclaimed)
        .flatMap(parameter -> beans.read(parameter, Set.of(), (type, name) -> {}).stream())
        .flatMap(bean -> bean.properties().stream())
        .flatMap(
            property ->
                property.input() instanceof Input.Key own && own.key().equals(key)
                    ? Stream.of(own.value())
                    : Stream.empty())
        .findFirst();
  }

  private static boolean has(MappingPattern pattern, String key) {
    return pattern.variables().stream().anyMatch(part -> part.text().equals(key));
  }
}
