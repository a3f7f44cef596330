package dev.waymark.conformance.shop;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import java.util.List;
import java.util.Optional;

@QueryState
public record ProductQuery(
    @Param("q") Optional<String> search,
    @Default("grid") View view,
    @Default("1") @Range(min = 1) int page,
    @Param("tag") List<String> tags) {
  public enum View {
    GRID,
    LIST
  }
}
