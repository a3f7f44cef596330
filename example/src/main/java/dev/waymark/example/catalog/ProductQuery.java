package dev.waymark.example.catalog;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import java.util.Optional;

/**
 * All that the listing shows, and so all of its URL. The pages, the API and the browser's script
 * read and write this one record.
 */
@QueryState
public record ProductQuery(
    @Param("q") @Default("") @Length(max = 100) String search,
    Optional<Category> category,
    @Param("in-stock") @Default("false") boolean inStock,
    @Default("featured") Sort sort,
    @Default("grid") View view,
    @Default("1") @Range(min = 1) int page,
    @Param("size") @Default("12") @Range(min = 1, max = 48) int pageSize) {

  /** How the listing is laid out. */
  public enum View {
    GRID,
    LIST
  }

  /** The order of the products. {@code PRICE_ASC} is {@code price-asc} in a URL. */
  public enum Sort {
    FEATURED("Featured"),
    NAME("Name"),
    PRICE_ASC("Lowest price"),
    PRICE_DESC("Highest price");

    private final String label;

    Sort(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }
}
