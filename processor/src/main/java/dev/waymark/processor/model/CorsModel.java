package dev.waymark.processor.model;

import dev.waymark.http.HttpMethod;
import java.util.List;
import java.util.Optional;

/** What {@code @Cors} or {@code @NoCors} says. */
public sealed interface CorsModel {
  /** Returns the classes whose instances the policy needs. */
  List<Instance> instances();

  /** {@code @NoCors}. */
  record Off() implements CorsModel {
    @Override
    public List<Instance> instances() {
      return List.of();
    }
  }

  /** A policy that an instance supplies at run time. */
  record Supplied(Instance supplier) implements CorsModel {
    @Override
    public List<Instance> instances() {
      return List.of(supplier);
    }
  }

  /** A policy that the annotation spells out. What it does not set is empty. */
  record Listed(
      List<Located<String>> origins,
      Optional<Located<String>> originRegex,
      List<Instance> instances,
      List<Located<HttpMethod>> methods,
      Optional<List<Located<String>>> headers,
      List<Located<String>> exposedHeaders,
      Located<Boolean> credentials,
      Optional<Located<Long>> maxAge,
      Optional<Located<Integer>> preflightStatus)
      implements CorsModel {
    /** Returns a value that is equal for two policies that say the same, wherever they stand. */
    public Object settings() {
      return List.of(
          Located.values(origins),
          originRegex.map(Located::value),
          instances,
          Located.values(methods),
          headers.map(Located::values),
          Located.values(exposedHeaders),
          credentials.value(),
          maxAge.map(Located::value),
          preflightStatus.map(Located::value));
    }
  }
}
