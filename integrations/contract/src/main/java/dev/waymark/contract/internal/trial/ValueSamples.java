package dev.waymark.contract.internal.trial;

import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.ValueSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Values to try. Where a later type loses any of an earlier one's values, it loses one of these.
 */
public final class ValueSamples {
  /** Anything longer is past the router's limit on a request target. */
  public static final int LONGEST = 16_000;

  private static final List<String> NUMBERS =
      List.of(
          "1",
          "2",
          "0",
          "-1",
          "1.5",
          "128",
          "-129",
          "32768",
          "-32769",
          "16777217",
          "-16777217",
          "2147483647",
          "-2147483648",
          "2147483648",
          "-2147483649",
          "9007199254740993",
          "-9007199254740993",
          "9223372036854775807",
          "-9223372036854775808",
          "9223372036854775808",
          "-9223372036854775809",
          "127",
          "-128",
          "32767",
          "-32768",
          "1e30",
          "1e300",
          "1e-300");
  private static final List<String> FRACTIONS =
      List.of("0", "1", "0.5", "0.1234567890123", "0.12345678901234567890123");
  private static final List<ZonedDateTime> MOMENTS =
      Stream.of(
              "2024-05-01T10:30+02:00[Europe/Berlin]",
              "2024-11-23T15:45:30.123456789+01:00[Europe/Berlin]",
              "1999-12-31T23:59:58-05:00[America/New_York]",
              "2024-01-02T03:04:05Z[UTC]",
              "2024-01-02T00:00Z[UTC]")
          .map(ZonedDateTime::parse)
          .toList();

  private ValueSamples() {}

  /** Returns texts that links write for a type, the plainest first. */
  public static List<String> of(ValueSpec type, ValueSpec later) {
    if (type.basic() == BasicType.ENUM) {
      return List.copyOf(type.names().keySet());
    }
    return candidates(type, later)
        .flatMap(text -> type.respelled(text).stream())
        .distinct()
        .toList();
  }

  private static Stream<String> candidates(ValueSpec type, ValueSpec later) {
    if (type.hasPattern()) {
      DateTimeFormatter pattern = DateTimeFormatter.ofPattern(type.detail(), Locale.ENGLISH);
      return MOMENTS.stream().map(pattern::format);
    } else if (type.basic().isNumber()) {
      return Stream.of(
              NUMBERS.subList(0, 2).stream(), around(later), around(type), NUMBERS.stream())
          .flatMap(texts -> texts);
    } else if (type.basic() == BasicType.STRING
        || type.basic() == BasicType.URI
        || type.basic() == BasicType.JAVA_URI) {
      int shortest = type.shortest();
      long beyond = later.longest() + 1L;
      // Padding keeps the odd characters of a sample where a least length would lose them.
      return Stream.concat(
          type.basic().samples().stream()
              .map(
                  text ->
                      text + "a".repeat(Math.max(0, Math.min(shortest, LONGEST) - text.length()))),
          Stream.of(beyond, (long) type.longest())
              .filter(n -> n >= 0 && n <= LONGEST)
              .map(n -> "a".repeat(n.intValue())));
    }
    return type.basic().samples().stream();
  }

  private static Stream<String> around(ValueSpec type) {
    return Stream.of(type.min(), type.max())
        .flatMap(Optional::stream)
        .flatMap(
            bound ->
                FRACTIONS.stream()
                    .map(BigDecimal::new)
                    .flatMap(step -> Stream.of(bound.add(step), bound.subtract(step))))
        .map(BigDecimal::toPlainString);
  }

  /** Returns so many values, which differ from each other as far as the type has enough. */
  public static List<String> several(ValueSpec type, int count) {
    Stream<String> more =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    type.basic().isNumber()
                        ? number(type, i, count)
                        : "a".repeat(Math.min(type.shortest(), LONGEST)) + Integer.toString(i, 36));
    List<String> all =
        Stream.concat(of(type, type).stream(), Stream.concat(more, varied(type, count)))
            .flatMap(text -> type.respelled(text).stream())
            .filter(text -> !text.isEmpty())
            .distinct()
            .limit(count)
            .toList();
    return all.isEmpty()
        ? all
        : IntStream.range(0, count).mapToObj(i -> all.get(i % all.size())).toList();
  }

  /** Steps from one bound towards the other: by 1, or by less if that leaves too little room. */
  private static String number(ValueSpec type, int index, int count) {
    BigDecimal all = BigDecimal.valueOf(count);
    BigDecimal step = BigDecimal.ONE;
    if (!type.basic().isWhole() && type.min().isPresent() && type.max().isPresent()) {
      BigDecimal room = type.max().get().subtract(type.min().get());
      step = step.min(room.divide(all, new MathContext(1, RoundingMode.DOWN)));
    }
    BigDecimal distance = step.multiply(BigDecimal.valueOf(index));
    return type.min()
        .map(distance::add)
        .orElseGet(() -> type.max().orElse(all).min(all).subtract(distance))
        .toPlainString();
  }

  /** Counts through the digits of a sample, which gives further dates, times and UUIDs. */
  private static Stream<String> varied(ValueSpec type, int count) {
    return of(type, type).stream()
        .limit(1)
        .flatMap(
            sample ->
                IntStream.range(0, count)
                    .mapToObj(i -> sample.replaceFirst("\\d{4}", Integer.toString(2025 + i))));
  }
}
