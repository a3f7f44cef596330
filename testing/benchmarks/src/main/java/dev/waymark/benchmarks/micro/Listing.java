package dev.waymark.benchmarks.micro;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;

/** The state that six pairs are bound to. */
@QueryState
public record Listing(
    @Default("") String q,
    @Default("all") String category,
    @Default("grid") View view,
    @Default("1") @Range(min = 1) int page,
    @Default("20") @Range(min = 1, max = 100) int size,
    @Default("false") boolean inStock) {
  public enum View {
    GRID,
    LIST
  }
}
