package dev.waymark.conformance.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.conformance.query.States.Numbers;
import dev.waymark.conformance.query.States.Order;
import dev.waymark.conformance.query.States.Own;
import dev.waymark.conformance.query.States.Paging;
import dev.waymark.conformance.query.States.Plain;
import dev.waymark.conformance.query.States.Price;
import dev.waymark.conformance.query.States.Search;
import dev.waymark.conformance.query.States.Sort;
import dev.waymark.conformance.query.States.Times;
import dev.waymark.query.QueryBinder;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code parse(format(s))} equals {@code s}, for each type over its whole range. */
class RoundTripPropertiesTest {
  private static final List<String> ZONES =
      List.copyOf(new TreeSet<>(ZoneId.getAvailableZoneIds()));
  private static final List<ChronoUnit> UNITS =
      List.of(
          ChronoUnit.SECONDS,
          ChronoUnit.MINUTES,
          ChronoUnit.HOURS,
          ChronoUnit.DAYS,
          ChronoUnit.WEEKS,
          ChronoUnit.MONTHS,
          ChronoUnit.YEARS);

  private static <T> void assertRoundTrip(QueryBinder<T> binder, T state) {
    String query = binder.format(state);
    assertThat(binder.parse(query)).as(query).isEqualTo(state);
    assertThat(Uri.parse("?" + query)).hasToString("?" + query);
  }

  @Property(seed = "1", tries = 2000)
  void numbers(@ForAll Random random) {
    assertRoundTrip(
        States_NumbersBinder.binder(),
        new Numbers(
            random.nextBoolean(),
            (char) random.nextInt(random.nextBoolean() ? 128 : 0xD800),
            (byte) random.nextInt(),
            (short) random.nextInt(),
            random.nextInt(),
            random.nextLong(),
            finiteFloat(random),
            finiteDouble(random),
            new BigInteger(300, random).negate(),
            decimal(random),
            random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt()),
            random.nextBoolean() ? OptionalLong.empty() : OptionalLong.of(random.nextLong()),
            new UUID(random.nextLong(), random.nextLong()),
            Locale.forLanguageTag(
                pick(random, List.of("und", "en", "pt-BR", "zh-Hant-TW", "de-u-co-phonebk"))),
            Uri.parse(
                pick(random, List.of("https://u:p@x.test/a%2Fb?c=d&e+f#g", "../x", "urn:a:b")))));
  }

  @Property(seed = "2", tries = 500)
  void textAndCollections(@ForAll Random random) {
    assertRoundTrip(
        States_PlainBinder.binder(),
        new Plain(
            text(random, 9),
            random.nextInt(3),
            random.nextBoolean(),
            pick(random, List.of(Sort.values())),
            maybe(random, new UUID(1, random.nextLong())),
            maybe(random, decimal(random)).orElse(null),
            random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(finiteDouble(random)),
            several(random, () -> text(random, 4)),
            several(random, () -> text(random, 4)),
            Set.copyOf(several(random, random::nextInt)),
            maybe(random, Locale.CANADA_FRENCH)));
  }

  @Property(seed = "3", tries = 1000)
  void times(@ForAll Random random) {
    long days = random.nextBoolean() ? 30_000 : LocalDate.MAX.toEpochDay() - 1;
    LocalDate day = LocalDate.ofEpochDay(random.nextLong(-days, days));
    long step = pick(random, List.of(1L, 1_000_000L, 60_000_000_000L));
    LocalTime time = LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L) / step * step);
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_800));
    ZoneId zone = random.nextInt(4) == 0 ? offset : ZoneId.of(pick(random, ZONES));
    LocalDate near = LocalDate.ofEpochDay(random.nextInt(-700_000, 700_000));
    assertRoundTrip(
        States_TimesBinder.binder(),
        new Times(
            Optional.of(day),
            Optional.of(time),
            Optional.of(day.atTime(time)),
            Optional.of(
                pick(
                    random,
                    List.of(
                        Instant.MIN,
                        Instant.MAX,
                        day.atTime(time).toInstant(offset),
                        near.atTime(time).toInstant(offset)))),
            Optional.of(day.atTime(time).atOffset(offset)),
            Optional.of(near.atTime(time).atZone(zone).withLaterOffsetAtOverlap()),
            Optional.of(YearMonth.from(day)),
            Optional.of(Year.from(day)),
            Optional.of(
                Duration.ofSeconds(
                    random.nextLong() >> random.nextInt(1, 64), random.nextInt(1_000_000_000))),
            Optional.of(Period.of(random.nextInt(), random.nextInt(3) - 1, random.nextInt())),
            Optional.of(zone),
            Optional.of(near),
            Optional.of(Instant.ofEpochSecond(random.nextInt())),
            Optional.of(Instant.ofEpochMilli(random.nextLong())),
            Optional.of(new DateRange(maybe(random, day), maybe(random, day.plusDays(1)))),
            Optional.of(
                new InstantRange(
                    maybe(
                        random,
                        pick(random, List.of(Instant.MIN, day.atTime(time).toInstant(offset)))),
                    maybe(random, Instant.MAX))),
            Optional.of(relative(random, near)),
            new RelativeDateRange(
                maybe(random, relative(random, near)), maybe(random, relative(random, near)))));
  }

  @Property(seed = "4", tries = 300)
  void usersTypes(@ForAll Random random) {
    assertRoundTrip(
        States_OwnBinder.binder(),
        new Own(
            maybe(random, new States.ProductId(random.nextLong(1, Long.MAX_VALUE))),
            new States.Slug(text(random, 5)),
            several(random, () -> States.Sku.valueOf("sku-" + random.nextInt(999))),
            maybe(random, new States.Span(random.nextLong(), random.nextLong())),
            List.of(new Order("name", random.nextBoolean()), new Order("_é1", true))
                .subList(0, random.nextInt(1, 3)),
            Set.copyOf(several(random, () -> pick(random, List.of(Sort.values()))))));
  }

  @Property(seed = "5", tries = 500)
  void nestedStates(@ForAll Random random) {
    BigDecimal min = BigDecimal.valueOf(random.nextInt(3), random.nextInt(2));
    assertRoundTrip(
        States_SearchBinder.binder(),
        new Search(
            text(random, 4) + "q",
            new Price(min, maybe(random, BigDecimal.TEN)),
            new Paging(random.nextInt(1, 3), random.nextInt(19, 22)),
            random.nextBoolean() ? Map.of() : Map.of(text(random, 4), random.nextInt()),
            List.of(text(random, 3))));
  }

  private static RelativeDate relative(Random random, LocalDate day) {
    Instant instant =
        Instant.ofEpochSecond(random.nextInt(), random.nextBoolean() ? 0 : random.nextInt());
    RelativeDate date =
        pick(random, List.of(RelativeDate.now(), RelativeDate.of(day), RelativeDate.at(instant)));
    for (ChronoUnit unit : several(random, () -> pick(random, UNITS))) {
      date =
          random.nextBoolean()
              ? date.roundedTo(unit)
              : date.plus(random.nextInt(-9999, 10_000), unit);
    }
    return date;
  }

  private static float finiteFloat(Random random) {
    float value = Float.intBitsToFloat(random.nextInt());
    return Float.isFinite(value) ? value : -0f;
  }

  private static double finiteDouble(Random random) {
    double value =
        random.nextBoolean()
            ? random.nextInt(9999) / 100.0
            : Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(value) ? value : -0d;
  }

  private static BigDecimal decimal(Random random) {
    return new BigDecimal(new BigInteger(random.nextInt(100), random), random.nextInt(-50, 50));
  }

  private static String text(Random random, int maxLength) {
    return Stream.generate(
            () ->
                pick(
                    random,
                    List.of(
                        " ", "%", "+", "&", "=", ",", "[", "]", "#", "\0", "A", "a", "1", ".", "é",
                        "😀")))
        .limit(random.nextInt(maxLength + 1))
        .collect(joining());
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static <T> Optional<T> maybe(Random random, T value) {
    return random.nextBoolean() ? Optional.of(value) : Optional.empty();
  }

  private static <T> List<T> several(Random random, Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }
}
