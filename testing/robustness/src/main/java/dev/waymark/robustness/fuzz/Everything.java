package dev.waymark.robustness.fuzz;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WireName;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every value type, and every shape that a component can have. */
@QueryState
record Everything(
    @Param(aliases = "search") @Default("") @Length(max = 40) String q,
    @Default("false") boolean flag,
    @Default("x") char letter,
    @Default("0") byte tiny,
    @Default("0") short small,
    @Default(value = "1", alwaysWrite = true) @Range(min = 1) int page,
    @Default("0") long big,
    @Default("0") float single,
    @Default("0") double precise,
    OptionalInt count,
    OptionalLong total,
    OptionalDouble ratio,
    @Nullable BigInteger huge,
    @Nullable BigDecimal exact,
    Optional<UUID> id,
    Optional<Locale> lang,
    Optional<Uri> uri,
    @Default("name-asc") Sort sort,
    List<String> tag,
    @Param(commaSeparated = true) List<String> csv,
    @Size(max = 3) Set<Id> ids,
    Map<String, Integer> attr,
    Price price,
    @Flatten Dates dates) {

  enum Sort {
    NAME_ASC,
    @WireName(value = "cheap", aliases = "price-asc")
    PRICE
  }

  record Id(@Range(min = 1) long value) {}

  @QueryState
  record Price(@Default("0") @Range(min = 0) BigDecimal min, Optional<BigDecimal> max) {
    Price {
      if (max.isPresent() && max.get().compareTo(min) < 0) {
        throw new IllegalArgumentException("max is below min");
      }
    }
  }
}
