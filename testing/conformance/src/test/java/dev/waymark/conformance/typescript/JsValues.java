package dev.waymark.conformance.typescript;

import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.conformance.typescript.Fixtures.OwnerId;
import dev.waymark.conformance.typescript.Fixtures.Sort;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Year;
import java.time.YearMonth;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Maps Java values to JSON, which {@code compare.mjs} revives as their JavaScript counterparts. */
enum JsValues {
  /** As a caller may give them: decimals and floats are not in the form that is written. */
  GIVEN,
  /** As reading returns them. */
  READ;

  Object of(Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    } else if (value instanceof OptionalInt optional) {
      return optional.isEmpty() ? null : of(optional.getAsInt());
    } else if (value instanceof OptionalLong optional) {
      return optional.isEmpty() ? null : of(optional.getAsLong());
    } else if (value instanceof OptionalDouble optional) {
      return optional.isEmpty() ? null : of(optional.getAsDouble());
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().map(this::of).toList();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> of(Array.get(value, i)))
          .toList();
    } else if (value instanceof Map<?, ?> entries) {
      Map<Object, Object> object = new LinkedHashMap<>();
      entries.forEach((key, element) -> object.put(key, of(element)));
      return object;
    }
    return other(value);
  }

  private Object number(Number number) {
    if (number instanceof Long || number instanceof BigInteger) {
      return Map.of("$bigint", number.toString());
    } else if (number instanceof BigDecimal decimal) {
      return this == GIVEN ? decimal.toString() : Codecs.BIG_DECIMAL.format(decimal);
    } else if (number instanceof Float single && this == READ) {
      return Map.of("$number", Codecs.FLOAT.format(single));
    }
    return Map.of("$number", Double.toString(number.doubleValue()));
  }

  private Object other(Object value) {
    if (value instanceof Fixtures.InStock flag) {
      return of(flag.value());
    } else if (value instanceof OwnerId id) {
      return of(id.value());
    } else if (value instanceof Enum<?> constant) {
      return constant == Sort.PRICE ? "Cheap & good" : EnumCodec.wireName(constant.name());
    } else if (value instanceof Year year) {
      return year.getValue();
    } else if (value instanceof YearMonth month) {
      return TimeCodecs.YEAR_MONTH.format(month);
    } else if (value instanceof Locale locale) {
      return locale.toLanguageTag();
    }
    boolean isState =
        value.getClass().getEnclosingClass() == Fixtures.class && !(value instanceof Fixtures.Sku);
    return isState ? of(components(value)) : value.toString();
  }

  private static Map<String, Object> components(Object state) {
    Map<String, Object> components = new LinkedHashMap<>();
    for (RecordComponent component : state.getClass().getRecordComponents()) {
      try {
        components.put(component.getName(), component.getAccessor().invoke(state));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(component.getName(), e);
      }
    }
    return components;
  }
}
