package dev.waymark.jackson;

import static java.util.stream.Collectors.joining;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDateRange;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** Says what JSON a class takes, in words that complete "expected ..." and name no class. */
final class Kinds {
  private final ObjectMapper mapper;

  Kinds(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  String of(@Nullable Class<?> type) {
    if (type == null) {
      return "one JSON value";
    } else if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    } else if (WholeNumbers.isWhole(type)) {
      return "a whole number";
    } else if ((type.isPrimitive() && type != char.class) || Number.class.isAssignableFrom(type)) {
      return "a number";
    } else if (type == byte[].class) {
      return "Base64 text";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(mapper::writeValueAsString)
          .collect(joining(", ", "one of ", ""));
    } else if (type == InstantRange.class) {
      return "a range such as 2024-01-01T10:00Z..2024-01-01T12:00Z";
    } else if (type == DateRange.class || type == RelativeDateRange.class) {
      return "a range such as 2024-01-01..2024-03-31";
    } else if (Stream.of(TemporalAccessor.class, Date.class, Calendar.class)
        .anyMatch(time -> time.isAssignableFrom(type))) {
      return "a date or time in ISO 8601";
    } else if (TemporalAmount.class.isAssignableFrom(type)) {
      return "a duration in ISO 8601";
    } else if (type == UUID.class) {
      return "a UUID";
    }
    return type == String.class
        ? "a string"
        : type.isRecord() || Map.class.isAssignableFrom(type) ? "an object" : "a valid value";
  }
}
