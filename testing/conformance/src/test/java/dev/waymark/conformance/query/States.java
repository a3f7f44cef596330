package dev.waymark.conformance.query;

import static java.util.stream.Collectors.joining;

import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.UnixTime;
import dev.waymark.annotation.WireName;
import dev.waymark.annotation.WithCodec;
import dev.waymark.codec.Codec;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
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

/** The states that the tests of this package read and write. */
final class States {
  private States() {}

  enum Sort {
    NAME_ASC,
    @WireName(value = "cheap", aliases = "price-asc")
    PRICE
  }

  record ProductId(@Range(min = 1) long value) {}

  record Slug(String text) {
    static Slug of(String text) {
      if (text.contains("/")) {
        throw new IllegalArgumentException("it has no slash");
      }
      return new Slug(text);
    }
  }

  static final class Sku {
    private final int number;

    private Sku(int number) {
      this.number = number;
    }

    static Sku valueOf(String text) {
      if (!text.matches("sku-\\d{1,5}")) {
        throw new IllegalArgumentException("it looks like sku-12");
      }
      return new Sku(Integer.parseInt(text.substring(4)));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sku sku && sku.number == number;
    }

    @Override
    public int hashCode() {
      return number;
    }

    @Override
    public String toString() {
      return "sku-" + number;
    }
  }

  @WithCodec(SpanCodec.class)
  record Span(long from, long to) {}

  static final class SpanCodec implements Codec<Span> {
    private static final TextMatcher<Span> SPAN =
        Matchers.integer().followedBy(Matchers.string("..")).then(Matchers.integer(), Span::new);

    @Override
    public Span parse(String text) {
      return SPAN.parse(text);
    }

    @Override
    public String format(Span span) {
      return span.from + ".." + span.to;
    }
  }

  record Order(String column, boolean descending) {}

  static final class OrdersCodec implements Codec<List<Order>> {
    private static final TextMatcher<List<Order>> ORDERS =
        Matchers.identifier()
            .then(Matchers.string(":desc").as(true).orElse(false), Order::new)
            .separatedBy(Matchers.character(','));

    @Override
    public List<Order> parse(String text) {
      return ORDERS.parse(text);
    }

    @Override
    public String format(List<Order> orders) {
      return orders.stream()
          .map(o -> o.column + (o.descending ? ":desc" : ""))
          .collect(joining(","));
    }
  }

  @QueryState
  record Plain(
      @Default("") String q,
      @Default("1") int page,
      @Default("false") boolean sale,
      @Default("name-asc") Sort sort,
      Optional<UUID> id,
      @Nullable BigDecimal price,
      OptionalDouble ratio,
      List<String> tag,
      @Param(commaSeparated = true) List<String> csv,
      Set<Integer> size,
      Optional<Locale> lang) {}

  @QueryState
  record Numbers(
      boolean flag,
      char letter,
      byte tiny,
      short small,
      int whole,
      long big,
      float single,
      double precise,
      BigInteger huge,
      BigDecimal exact,
      OptionalInt maybeInt,
      OptionalLong maybeLong,
      UUID id,
      Locale locale,
      Uri uri) {}

  @QueryState
  record Times(
      Optional<LocalDate> day,
      Optional<LocalTime> time,
      Optional<LocalDateTime> local,
      Optional<Instant> at,
      Optional<OffsetDateTime> offset,
      Optional<ZonedDateTime> zoned,
      Optional<YearMonth> month,
      Optional<Year> year,
      Optional<Duration> duration,
      Optional<Period> period,
      Optional<ZoneId> zone,
      @DatePattern("d MMMM yyyy") Optional<LocalDate> written,
      @UnixTime Optional<Instant> seconds,
      @UnixTime(ChronoUnit.MILLIS) Optional<Instant> millis,
      Optional<DateRange> between,
      Optional<InstantRange> during,
      Optional<RelativeDate> since,
      @Default("now-7d..now") RelativeDateRange window) {}

  @QueryState
  record Own(
      Optional<ProductId> product,
      @Default("all") Slug slug,
      List<Sku> sku,
      Optional<Span> span,
      @WithCodec(OrdersCodec.class) @Default("name") List<Order> order,
      Set<Sort> sort) {}

  @QueryState
  record Paging(
      @Param(aliases = "p") @Default("1") @Range(min = 1) int page,
      @Default(value = "20", alwaysWrite = true) @Range(min = 1, max = 100) int size) {}

  @QueryState
  record Price(@Default("0") @Range(min = 0) BigDecimal min, Optional<BigDecimal> max) {
    Price {
      if (max.isPresent() && max.get().compareTo(min) < 0) {
        throw new IllegalArgumentException("max is below min");
      }
    }
  }

  @QueryState
  record Search(
      @Length(min = 1, max = 5) String q,
      @Param(aliases = "cost") Price price,
      @Flatten Paging paging,
      @Size(max = 2) Map<String, Integer> attr,
      @Size(max = 2) @Length(max = 3) List<String> tag) {}

  @QueryState
  static final class Classic {
    @Param("n")
    private final String name;

    private final boolean active;

    Classic(String name, @Default("true") boolean active) {
      this.name = name;
      this.active = active;
    }

    String getName() {
      return name;
    }

    boolean isActive() {
      return active;
    }
  }

  @QueryState
  record Awkward(
      @Default("1") int of,
      @Default("2") int build,
      @Default("3") int parse,
      @Default("4") int builder,
      @Default("5") int change,
      @Default("6") int state,
      @Param("class") @Default("7") int updateOf,
      @Param("a\"b$L*/\\u") @Default("$S\n") String odd) {}
}
