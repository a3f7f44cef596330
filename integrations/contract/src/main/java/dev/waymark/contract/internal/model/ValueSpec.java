package dev.waymark.contract.internal.model;

import static java.util.stream.Collectors.joining;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.DateRange;
import dev.waymark.codec.EnumCodec;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.codec.TimeCodecs;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * How one value is spelled.
 *
 * @param min the least number, or the least length of a string; empty if open
 * @param max likewise the greatest
 * @param detail the pattern of a date, or the class that reads a custom type; otherwise empty
 * @param names for an enum, each spelling that is read, with the one that is written for it
 * @param exact whether it is an enum whose names are read only as they are written, as by Spring
 */
public record ValueSpec(
    BasicType basic,
    Optional<BigDecimal> min,
    Optional<BigDecimal> max,
    String detail,
    SortedMap<String, String> names,
    boolean exact) {
  public static final ValueSpec TEXT =
      new ValueSpec(
          BasicType.STRING,
          Optional.empty(),
          Optional.empty(),
          "",
          Collections.emptySortedMap(),
          false);

  public boolean isCustom() {
    return basic == BasicType.CUSTOM;
  }

  public boolean hasPattern() {
    return !isCustom() && !detail.isEmpty();
  }

  /** Returns the runtime's codec. That of an enum reads a spelling as the name that is written. */
  @SuppressWarnings(
      "unchecked") // Only numbers get a range, and values go back where they came from.
  public Codec<Object> codec() {
    Codec<?> codec = basic.codec();
    if (basic == BasicType.ENUM) {
      codec = Codec.of("one of its values", this::constant, name -> name);
    } else if (hasPattern()) {
      Object sample = basic.samples().isEmpty() ? "" : codec.parse(basic.samples().get(0));
      if (!(sample instanceof TemporalAccessor temporal)) {
        throw new IllegalArgumentException(basic.word() + " takes no pattern");
      }
      codec = TimeCodecs.pattern(temporal.getClass(), detail);
    } else if (basic.isNumber()) {
      codec = Codecs.range((Codec<Number>) codec, min.orElse(null), max.orElse(null));
    } else if (basic == BasicType.STRING) {
      codec = Codecs.length(Codecs.STRING, shortest(), longest());
    }
    return (Codec<Object>) codec;
  }

  /** Returns the least length of a string. */
  public int shortest() {
    return min.map(ValueSpec::length).orElse(0);
  }

  /** Returns the greatest length of a string. */
  public int longest() {
    return max.map(ValueSpec::length).orElse(Integer.MAX_VALUE);
  }

  private static int length(BigDecimal bound) {
    return bound.max(BigDecimal.ZERO).min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private String constant(String text) {
    String wanted = EnumCodec.wireName(text.strip());
    return names.entrySet().stream()
        .filter(
            name ->
                exact
                    ? name.getKey().equals(text.trim())
                    : EnumCodec.wireName(name.getKey()).equals(wanted))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }

  public Optional<Object> read(String text) {
    try {
      return Optional.of(codec().parse(text));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Whether this is text that a link builder writes, or an enum's alias that one once wrote. */
  public boolean writes(String text) {
    return basic == BasicType.ENUM
        ? names.containsKey(text)
        : respelled(text).equals(Optional.of(text));
  }

  /** Returns what a link builder writes for the value of this text. */
  public Optional<String> respelled(String text) {
    try {
      return read(text).map(codec()::format);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Whether a value that a later type has read says what one of this type did, no more or less. */
  public boolean sameMeaning(Object value, ValueSpec later, Object laterValue) {
    if (basic == BasicType.ENUM && later.basic == BasicType.ENUM) {
      return later.read((String) value).equals(Optional.of(laterValue));
    } else if (value instanceof TemporalAccessor && value.getClass() == laterValue.getClass()) {
      return value.equals(laterValue);
    }
    // A range of one day or one instant says what that did.
    if (laterValue instanceof DateRange range && value instanceof LocalDate day) {
      return range.equals(DateRange.of(day, day));
    } else if (laterValue instanceof InstantRange range && value instanceof Instant instant) {
      return range.equals(InstantRange.of(instant, instant));
    } else if (laterValue instanceof RelativeDateRange range
        && (value instanceof LocalDate
            || value instanceof Instant
            || value instanceof RelativeDate)) {
      return range.equals(RelativeDateRange.parse(value + ".." + value));
    }
    try {
      Object back = codec().parse(later.codec().format(laterValue));
      return back instanceof BigDecimal number
          ? number.compareTo((BigDecimal) value) == 0
          : back.equals(value);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Whether nothing but the user's own code could tell if a later type reads this one's text. */
  public boolean needsTrustIn(ValueSpec later) {
    return !equals(later) && (later.isCustom() || (isCustom() && !later.equals(TEXT)));
  }

  @Override
  public String toString() {
    if (basic == BasicType.ENUM) {
      return names.values().stream().distinct().map(Words::spell).collect(joining("|"));
    }
    String limits =
        min.map(BigDecimal::toPlainString).orElse("")
            + ".."
            + max.map(BigDecimal::toPlainString).orElse("");
    return isCustom()
        ? detail
        : basic.word()
            + (hasPattern() ? " " + Words.spell(detail) : "")
            + (limits.equals("..")
                ? ""
                : (basic == BasicType.STRING ? " of length " : " ") + limits);
  }
}
