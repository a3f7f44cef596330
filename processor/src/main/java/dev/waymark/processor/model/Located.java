package dev.waymark.processor.model;

import java.util.List;

/** A value with its place in the source. */
public record Located<T>(T value, Origin origin) {
  public static <T> List<T> values(List<Located<T>> all) {
    return all.stream().map(Located::value).toList();
  }
}
