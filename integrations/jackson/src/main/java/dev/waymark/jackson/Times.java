package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.jdk.JavaUtilCalendarSerializer;
import tools.jackson.databind.util.StdDateFormat;

/**
 * Refuses a number in a request that does not mean the time that Jackson makes of it. Jackson
 * counts from 1970, and so reads {@code 20240501} as a day in the year 57386, or as an instant in
 * 1970. A {@code @JsonFormat} can ask for all numbers.
 */
final class Times extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[0-9]+(\\.[0-9]*)?\\s*");

  /** Jackson keeps only the lowest 64 bits of a greater count. */
  private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(2).pow(63);

  private static final Set<Class<?>> COUNTED =
      Set.of(
          LocalDate.class,
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Duration.class,
          Date.class,
          Calendar.class);

  private Times() {}

  static JacksonModule module() {
    return new SimpleModule("waymark-times")
        .setDeserializerModifier(new Times())
        .addSerializer(Calendar.class, new CalendarWriter());
  }

  /** Writes a calendar in its own zone, unless a format is asked for. */
  private static final class CalendarWriter extends ValueSerializer<Calendar> {
    private static final DateTimeFormatter FORMAT =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      return context.isEnabled(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
              || (property != null && property.getAnnotation(JsonFormat.class) != null)
          ? new JavaUtilCalendarSerializer().createContextual(context, property)
          : this;
    }

    @Override
    public void serialize(Calendar value, JsonGenerator out, SerializationContext context) {
      out.writeString(FORMAT.format(value.toInstant().atZone(value.getTimeZone().toZoneId())));
    }
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
    return COUNTED.stream().anyMatch(type -> type.isAssignableFrom(bean.getBeanClass()))
            && Untyped.isJacksons(plain)
        ? new Reader(plain, false)
        : plain;
  }

  private static final class Reader extends DelegatingDeserializer {
    /** Whether a pattern says what digits in a string mean. */
    private final boolean patterned;

    Reader(ValueDeserializer<?> delegate, boolean patterned) {
      super(Untyped.typed(delegate));
      this.patterned = patterned;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new Reader(delegate, patterned);
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      ValueDeserializer<?> contextual = super.createContextual(context, property).getDelegatee();
      JsonFormat.Value format = findFormatOverrides(context, property, handledType());
      boolean numbers =
          format.getShape().isNumeric()
              || format.getFeature(JsonFormat.Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS) != null
              // The pattern of a duration is the unit of its number.
              || (handledType() == Duration.class && format.hasPattern())
              || context.isEnabled(
                  handledType() == Duration.class
                      ? DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS
                      : DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS);
      return numbers
          ? contextual
          : new Reader(contextual, format.hasPattern() || hasPatternOfMapper(context));
    }

    /** Jackson never counts the days of a string, so only a date's formatter can take digits. */
    private boolean hasPatternOfMapper(DeserializationContext context) {
      return handledType() == LocalDate.class
          || (!(context.getConfig().getDateFormat() instanceof StdDateFormat)
              && (Date.class.isAssignableFrom(handledType())
                  || Calendar.class.isAssignableFrom(handledType())));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      boolean text = parser.hasToken(JsonToken.VALUE_STRING);
      if (Findings.of(context) != null
          && (parser.isExpectedNumberIntToken()
              || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
              || (text && !patterned && NUMBER.matcher(parser.getString()).matches()))) {
        return counted(parser, context);
      }
      Object value = _delegatee.deserialize(parser, context);
      if (text && value instanceof Calendar calendar) {
        keepOffset(calendar, parser.getString());
      }
      return value;
    }

    private Object counted(JsonParser parser, DeserializationContext context) {
      String number = parser.getString();
      try {
        Object value = _delegatee.deserialize(parser, context);
        BigDecimal count = new BigDecimal(number.strip());
        if (count.abs().compareTo(MAX_COUNT) < 0 && isPlausible(value, count)) {
          return value;
        }
      } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
        // No time is that far off.
      }
      throw context.weirdStringException(number, handledType(), "it is a number");
    }

    /** A count in the wrong unit lands in 1970, or far outside the years of four digits. */
    private static boolean isPlausible(Object value, BigDecimal count) {
      if (value instanceof Duration || value instanceof LocalDate) {
        return value instanceof Duration;
      }
      Instant time =
          value instanceof TemporalAccessor temporal
              ? Instant.from(temporal)
              : Instant.ofEpochMilli(millis(value));
      int year = time.atOffset(ZoneOffset.UTC).getYear();
      return count.signum() == 0 || (year != 1970 && year >= 1 && year <= 9999);
    }

    @SuppressWarnings("JavaUtilDate") // It is the application's own type.
    private static long millis(Object value) {
      return value instanceof Calendar calendar
          ? calendar.getTimeInMillis()
          : ((Date) value).getTime();
    }

    /** Jackson moves a calendar to the mapper's zone, whatever its settings. */
    private static void keepOffset(Calendar calendar, String text) {
      try {
        calendar.setTimeZone(TimeZone.getTimeZone(OffsetDateTime.parse(text).getOffset()));
      } catch (DateTimeParseException e) {
        // The text has no offset to keep.
      }
    }
  }
}
