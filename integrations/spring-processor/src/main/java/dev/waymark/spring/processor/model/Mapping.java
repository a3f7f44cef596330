package dev.waymark.spring.processor.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a handler's annotation and its class's say together.
 *
 * @param methods empty if it takes any
 * @param headers with the API version, as {@code version=1.1}
 */
public record Mapping(
    String name,
    List<String> paths,
    List<String> methods,
    List<String> params,
    List<String> headers,
    List<String> consumes,
    List<String> produces) {
  /** The mapping of a class that has none. */
  public static final Mapping NONE =
      new Mapping("", List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  public boolean takes(String method) {
    return methods.isEmpty() || methods.contains(method);
  }

  /** Returns what tells it from another with the same path and method, in a fixed order. */
  public List<String> conditions() {
    return Stream.of(
            params.stream().map(one -> "params:" + one),
            headers.stream().map(one -> "headers:" + one),
            consumes.stream().map(one -> "consumes:" + one),
            produces.stream().map(one -> "produces:" + one))
        .flatMap(Stream::sorted)
        .toList();
  }

  /** Whether only the paths could tell Spring which of the two gets some request. */
  public boolean tiesWith(Mapping other) {
    return conditions().equals(other.conditions())
        && (methods.isEmpty()
            ? other.methods.isEmpty()
            : !Collections.disjoint(methods, other.methods));
  }

  /** Whether a request that follows a link to the other meets all of this but the path. */
  public boolean takesAllOf(Mapping other) {
    return takesAllButTheQueryOf(other) && other.params.containsAll(params);
  }

  boolean takesAllButTheQueryOf(Mapping other) {
    return (other.takes("GET") ? takes("GET") : other.methods.stream().anyMatch(this::takes))
        && other.headers.containsAll(headers)
        && other.consumes.containsAll(consumes);
  }

  /** Whether Spring prefers this, or cannot choose, where both match and their paths rank alike. */
  boolean rivalsByParams(Mapping other) {
    int order =
        params.size() != other.params.size()
            ? Integer.compare(params.size(), other.params.size())
            : Long.compare(demandedValues(), other.demandedValues());
    return order > 0
        || (order == 0
            && new Mapping(name, paths, methods, other.params, headers, consumes, produces)
                .tiesWith(other));
  }

  private long demandedValues() {
    return params.stream().filter(condition -> condition.matches("(?s)[^=]*[^=!]=.*")).count();
  }
}
