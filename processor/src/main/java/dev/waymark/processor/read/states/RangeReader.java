package dev.waymark.processor.read.states;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.NumberRange;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the bounds of {@code @Range}. */
public final class RangeReader {
  private final Scope scope;

  /** A record's annotation stands on its field and parameter too, and is reported once. */
  private final Map<String, Optional<BigDecimal>> decimals = new HashMap<>();

  private RangeReader(Scope scope) {
    this.scope = scope;
  }

  /** Returns the range in which all of these annotations hold. Reports text that is no number. */
  public static NumberRange read(Scope scope, List<Mirror> ranges) {
    RangeReader reader = new RangeReader(scope);
    Optional<BigDecimal> min =
        ranges.stream()
            .flatMap(range -> reader.bounds(range, "min", Long.MIN_VALUE, "decimalMin"))
            .max(Comparator.naturalOrder());
    Optional<BigDecimal> max =
        ranges.stream()
            .flatMap(range -> reader.bounds(range, "max", Long.MAX_VALUE, "decimalMax"))
            .min(Comparator.naturalOrder());
    return new NumberRange(min, max);
  }

  private Stream<BigDecimal> bounds(Mirror range, String whole, long open, String decimal) {
    long bound = range.get(whole, Number.class).value().longValue();
    return Stream.concat(
        bound == open ? Stream.empty() : Stream.of(BigDecimal.valueOf(bound)),
        decimals
            .computeIfAbsent(range.string(decimal), text -> parse(text, range.origin(decimal)))
            .stream());
  }

  private Optional<BigDecimal> parse(String text, Origin origin) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Codecs.BIG_DECIMAL.parse(text));
    } catch (IllegalArgumentException e) {
      return scope.fail(
          origin, ErrorCode.INVALID_BOUNDS, Quoting.brief(text) + " is no number such as \"0.5\"");
    }
  }
}
