package dev.waymark.jackson;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;

/** A body that {@link AuditTest} loads a second time, which a nested class cannot be. */
final class Pair {
  @Range(max = 5)
  public int n;

  public int m;

  @Length(max = 5)
  public String text;

  Pair() {}

  Pair(@Range(max = 5) int m, @Length(max = 5) String text) {
    this.m = m;
    this.text = text;
  }
}
