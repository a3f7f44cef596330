package dev.waymark.benchmarks.micro;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of a search page. */
@QueryState
public record Listing(
    @Default("") String q,
    @Default("all") String category,
    List<String> tags,
    @Nullable LocalDate since,
    @Nullable Integer maxPrice,
    @Default("grid") View view,
    @Default("1") @Range(min = 1) int page,
    @Default("20") @Range(min = 1, max = 100) int size,
    @Default("false") boolean inStock) {
  public enum View {
    GRID,
    LIST
  }
}
