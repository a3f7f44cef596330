package dev.waymark.conformance.typescript;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.conformance.typescript.Fixtures.OwnerId;
import dev.waymark.conformance.typescript.Fixtures.Sku;
import dev.waymark.uri.Uri;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes values of any fixture's type from a seed. Some break their bounds, on purpose. */
final class Samples {
  private static final List<String> PIECES =
      List.of(
          "a",
          "Z",
          "9",
          " ",
          "+",
          "%",
          "%41",
          "&",
          "=",
          ",",
          "/",
          ".",
          "..",
          "?",
          "#",
          "'",
          "!*()",
          "~:@",
          "[]",
          "é",
          "茶",
          "😀",
          "\uffff",
          "\u00a0",
          "\u3000",
          "\n",
          "__proto__");

  private final Random random;
  private final Map<Class<?>, Supplier<Object>> makers = new HashMap<>();

  Samples(Random random) {
    this.random = random;
    addPlain();
    addTimes();
  }

  private void addPlain() {
    makers.put(String.class, this::text);
    makers.put(Boolean.class, random::nextBoolean);
    makers.put(Character.class, () -> (text() + "x").charAt(0));
    makers.put(Byte.class, () -> (byte) whole());
    makers.put(Short.class, () -> (short) whole());
    makers.put(Integer.class, () -> random.nextInt(8) == 0 ? (int) whole() : random.nextInt(22));
    makers.put(Long.class, this::whole);
    makers.put(Double.class, this::real);
    makers.put(
        Float.class,
        () -> random.nextBoolean() ? (float) real() : Float.intBitsToFloat(random.nextInt()));
    makers.put(BigInteger.class, () -> BigInteger.valueOf(whole()).pow(1 + random.nextInt(3)));
    makers.put(
        BigDecimal.class,
        () ->
            BigDecimal.valueOf(
                random.nextInt(20) == 0 ? whole() : whole() >>> 1, random.nextInt(12) - 3));
    makers.put(
        OptionalInt.class, () -> absent() ? OptionalInt.empty() : OptionalInt.of((int) whole()));
    makers.put(
        OptionalLong.class, () -> absent() ? OptionalLong.empty() : OptionalLong.of(whole()));
    makers.put(
        OptionalDouble.class, () -> absent() ? OptionalDouble.empty() : OptionalDouble.of(real()));
    makers.put(UUID.class, () -> new UUID(random.nextLong(), random.nextLong()));
    makers.put(OwnerId.class, () -> new OwnerId(whole() >>> 1));
    makers.put(Sku.class, () -> new Sku(random.nextInt(2), random.nextInt(2)));
    makers.put(
        Locale.class,
        () ->
            Locale.forLanguageTag(
                pick("en-US", "de", "zh-Hant-TW", "es-419", "th-TH-u-nu-thai", "und")));
    makers.put(URI.class, () -> URI.create(pick("https://a.test/b?c=%20&d#e", "../\u00e9")));
    makers.put(Currency.class, () -> Currency.getInstance(pick("EUR", "JPY")));
    makers.put(long[].class, () -> LongStream.generate(this::whole).limit(pick(0, 1, 3)).toArray());
    makers.put(
        String[].class, () -> Stream.generate(this::text).limit(pick(0, 2)).toArray(String[]::new));
    makers.put(Uri.class, () -> Uri.parse(pick("https://a.test/b?c=%20&d#e", "../x", "urn:a:b")));
  }

  private void addTimes() {
    makers.put(LocalDate.class, this::day);
    makers.put(LocalTime.class, this::time);
    makers.put(LocalDateTime.class, () -> day().atTime(time()));
    makers.put(
        Instant.class,
        () ->
            day()
                .atTime(time())
                .toInstant(ZoneOffset.UTC)
                .truncatedTo(random.nextInt(4) == 0 ? ChronoUnit.NANOS : ChronoUnit.SECONDS));
    makers.put(OffsetDateTime.class, () -> day().atTime(time()).atOffset(offset()));
    makers.put(ZoneId.class, this::zone);
    makers.put(ZonedDateTime.class, () -> LocalDate.of(2024, 5, 1).atTime(time()).atZone(zone()));
    makers.put(YearMonth.class, () -> YearMonth.from(day()));
    makers.put(Year.class, () -> Year.from(day()));
    makers.put(
        Duration.class,
        () -> Duration.ofSeconds(whole() / 60 * pick(1, 60), pick(0, 500_000_000, 120_000, 1)));
    makers.put(
        Period.class, () -> Period.of(random.nextInt(3) - 1, random.nextInt(2), (int) whole()));
    makers.put(
        DateRange.class,
        () ->
            pick(
                DateRange.startingOn(day()),
                DateRange.endingOn(day()),
                DateRange.parse("2024-01-01..2024-02-29")));
    makers.put(
        InstantRange.class,
        () ->
            pick(
                InstantRange.startingAt(day().atTime(time()).toInstant(offset())),
                InstantRange.endingAt(day().atTime(time()).toInstant(offset())),
                InstantRange.parse("2024-01-01T10:00Z..2024-01-01T12:00Z")));
    makers.put(RelativeDate.class, this::relativeDate);
    makers.put(
        RelativeDateRange.class,
        () ->
            RelativeDateRange.parse(
                pick(
                    "now-7d..now", relativeDate() + "..", relativeDate() + ".." + relativeDate())));
  }

  Object of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      List<Object> some =
          Stream.generate(() -> of(arguments[arguments.length - 1]))
              .limit(pick(0, 1, 1, 2, 2, 3))
              .toList();
      return switch (((Class<?>) generic.getRawType()).getSimpleName()) {
        case "Optional" -> absent() ? Optional.empty() : some.stream().findFirst();
        case "Set" -> new LinkedHashSet<>(some);
        case "Map" ->
            some.stream()
                .collect(
                    Collectors.toMap(
                        value -> text(), value -> value, (a, b) -> a, LinkedHashMap::new));
        default -> some;
      };
    }
    Class<?> boxed = MethodType.methodType((Class<?>) type).wrap().returnType();
    if (makers.containsKey(boxed)) {
      return makers.get(boxed).get();
    }
    return boxed.isEnum() ? pick(List.of(boxed.getEnumConstants())) : state(boxed);
  }

  private Object state(Class<?> type) {
    Object[] values = Stream.of(type.getRecordComponents()).map(this::component).toArray();
    try {
      return type.getDeclaredConstructors()[0].newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private Object component(RecordComponent component) {
    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    return nullable && absent() ? null : of(component.getGenericType());
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(4); left > 0; left--) {
      int kind = random.nextInt(300);
      text.append(
          kind == 0
              ? pick("\0", "\ud800")
              : kind < 60
                  ? Character.toString(random.nextInt(pick(0x80, 0x800, 0x110000)))
                  : kind < 150 ? "a" : pick(PIECES));
    }
    return text.toString();
  }

  private long whole() {
    return random.nextInt(20) == 0
        ? pick(Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1)
        : random.nextLong() >> random.nextInt(64);
  }

  private double real() {
    return switch (random.nextInt(5)) {
      case 0 ->
          pick(
              0.0,
              -0.0,
              1.0,
              Double.parseDouble("2e23"),
              1e21,
              1e-7,
              1e-6,
              Double.MIN_VALUE,
              Double.MAX_VALUE,
              Double.NaN);
      case 1 -> Double.longBitsToDouble(random.nextLong());
      case 2 -> Math.scalb(1.0, random.nextInt(280) - 150);
      default -> random.nextInt(100_000) / Math.pow(10, random.nextInt(12));
    };
  }

  private LocalDate day() {
    long reach = pick(30_000L, 30_000L, 4_000_000L, 365_000_000_000L);
    return LocalDate.ofEpochDay(random.nextLong(-reach, reach));
  }

  private LocalTime time() {
    ChronoUnit unit =
        pick(
            ChronoUnit.DAYS,
            ChronoUnit.MINUTES,
            ChronoUnit.SECONDS,
            ChronoUnit.MILLIS,
            ChronoUnit.MICROS,
            ChronoUnit.NANOS);
    return LocalTime.ofNanoOfDay(random.nextLong(Duration.ofDays(1).toNanos())).truncatedTo(unit);
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(random.nextInt(-18, 19) * pick(0, 3600, 1800, 61));
  }

  private ZoneId zone() {
    return pick(offset(), ZoneId.of("Europe/Berlin"), ZoneId.of("Etc/GMT+5"));
  }

  private RelativeDate relativeDate() {
    return RelativeDate.parse(
        pick("now", "2024-01-31", "2024-01-31T" + time() + "Z")
            + pick("", "-7d", "+1M", "+0w", "-15m", "+30s")
            + pick("", "/d", "/y", "/h"));
  }

  private boolean absent() {
    return random.nextInt(3) == 0;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
