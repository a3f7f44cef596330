package dev.waymark.robustness.fuzz;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rows within rows, and each kind of control. */
@QueryState
record Checkout(
    @Length(max = 5) Optional<String> note,
    @Default("true") boolean news,
    @Range(decimalMin = "0.5") Optional<BigDecimal> tip,
    Optional<LocalDateTime> call,
    Optional<Currency> currency,
    @Param(commaSeparated = true) List<Duration> waits,
    @Param(aliases = "l") @Size(max = 3) List<Line> lines) {

  @QueryState
  record Line(String item, boolean gift, Everything.Price price, List<Part> parts) {}

  @QueryState
  record Part(@Default("1") @Range(min = 1) int n, Map<String, Integer> size) {}
}
