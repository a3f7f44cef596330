package dev.waymark.conformance.typescript;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.UnixTime;
import dev.waymark.annotation.WebApp;
import dev.waymark.annotation.WireName;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.http.HttpMethod;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.Currency;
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

/** States and routes with every kind of value, to be read and written by both languages. */
@WebApp(routes = Fixtures.Pages.class)
final class Fixtures {
  private Fixtures() {}

  enum Sort {
    NAME_ASC,
    @WireName(value = "Cheap & good", aliases = "price-asc")
    PRICE
  }

  record OwnerId(@Range(min = 1) long value) {}

  record Sku(int shelf, int place) {
    static Sku parse(String text) {
      int slash = text.indexOf('/');
      return new Sku(
          Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
      return shelf + "/" + place;
    }
  }

  @QueryState
  record Paging(
      @Param(aliases = "p") @Default("1") @Range(min = 1) int page,
      @Default(value = "20", alwaysWrite = true) @Range(min = 0, max = 100) int size) {}

  @QueryState
  record Price(@Default("+0.0") @Range(min = -5) BigDecimal min, Optional<BigDecimal> max) {}

  record InStock(boolean value) {}

  @QueryState
  record Filter(
      @Param("q") @Default("") String search,
      @Default("No") boolean sale,
      @Default("NAME_ASC") Sort sort,
      Optional<UUID> id,
      Optional<InStock> stocked,
      @Nullable OwnerId owner,
      @Param("tag") List<String> tags,
      @Param(commaSeparated = true) List<String> csv,
      Set<String> labels,
      @Param(commaSeparated = true) Set<Sort> sorts,
      Map<String, String> extra,
      @Param(aliases = "cost") Price price,
      @Flatten Paging paging) {}

  @QueryState
  record Strict(
      @Length(min = 1, max = 5) String name,
      @Size(min = 1, max = 3) Set<Integer> pick,
      @Size(max = 2) Map<String, Boolean> flag,
      @Size(max = 2) List<Character> letter) {}

  @QueryState
  record Numbers(
      @Default("0") byte tiny,
      @Default("0") short small,
      OptionalInt whole,
      OptionalLong big,
      @Default("0") float single,
      @Default("1e0") double precise,
      OptionalDouble ratio,
      @Range(min = -1, max = 16_777_217) Optional<Float> share,
      @Range(decimalMin = "-0.00", decimalMax = "1e30") Optional<Double> dose,
      @Range(decimalMin = "-1.25") Optional<BigDecimal> price,
      @Range(decimalMax = "1e40") Optional<BigInteger> huge,
      Set<BigDecimal> exact) {}

  @QueryState
  record Times(
      Optional<LocalDate> day,
      @Default("00:00:00") LocalTime time,
      Optional<LocalDateTime> local,
      Optional<Instant> at,
      Optional<OffsetDateTime> offset,
      Optional<YearMonth> month,
      Optional<Year> year,
      @Default("P1D") Duration duration,
      Optional<Period> period,
      @UnixTime Optional<Instant> seconds,
      @UnixTime(ChronoUnit.MILLIS) Optional<Instant> millis,
      Optional<DateRange> between,
      Optional<InstantRange> during,
      Optional<RelativeDate> since,
      @Default("NOW-7d..now") RelativeDateRange window) {}

  /** What travels as its text, which the server alone can judge in full. */
  @QueryState
  record Texts(
      @Default("0/0") Sku sku,
      List<Sku> more,
      @Default("EN_us") Locale locale,
      Optional<Uri> uri,
      Optional<URI> link,
      Optional<Currency> currency,
      Optional<ZonedDateTime> zoned,
      Optional<ZoneId> zone,
      @DatePattern("uuuu-MM-dd") Optional<LocalDate> patterned) {}

  /** Its names and keys mean something to JavaScript. */
  @QueryState
  record Odd(
      @Default("1") int constructor,
      Optional<String> __proto__,
      @Param("a\"b'</script>${c}\\ é") @Default("\n`*/") String function,
      Optional<Store> store) {}

  @QueryState
  record Part(@Default("1") @Range(min = 1) int n, Map<String, Integer> size) {}

  @QueryState
  record Line(@Param(aliases = "sku") String item, Price price, @Size(max = 2) List<Part> parts) {}

  /** Rows, and lists whose values have no comma. */
  @QueryState
  @SuppressWarnings("ArrayRecordComponent")
  record Order(
      @Size(max = 2) List<Line> lines,
      @Param(aliases = "spare") List<Part> parts,
      @Param(commaSeparated = true) long[] ids,
      @Param(commaSeparated = true) List<Duration> waits,
      String[] notes) {}

  static final class Pages {
    @Route("/")
    void home(Paging paging) {}

    @Route("/two/{a}/{b}")
    void two(String a, long b, @Param String q, @Param Optional<Double> n) {}

    @Route("/é (1)/v{name}.json")
    void mixed(String name, Filter filter) {}

    @Route("/files/{*path}")
    void files(List<String> path, Numbers numbers) {}

    @Route("/code/{code:[a-z]\\w*(\\.\\d+)?}/{page}/")
    void code(
        String code, @Range(min = 1, max = 9) int page, @Param List<Part> more, Order order) {}

    @Route(value = "/{in}/x/{var:\\d*/0}", method = HttpMethod.DELETE)
    void delete(@Param List<Sort> with, OwnerId in, Sku var, @Header String ignored) {}

    @Route("/on/{day}/{sort}")
    void calendar(Times times, Sort sort, LocalDate day) {}

    @Route(value = "/form", method = HttpMethod.POST)
    void form(Texts texts, Odd odd, @Body Strict body) {}
  }
}
