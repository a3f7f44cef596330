package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.JSON;
import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.read;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.waymark.http.Json;
import dev.waymark.http.Patch;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.ext.javatime.deser.LocalDateDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Times, whole numbers and patches. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource({
    "java.time.ZonedDateTime, 2024-05-01T00:30:00+02:00",
    "java.time.OffsetDateTime, 2024-05-01T00:30:00-07:00",
    "java.time.OffsetTime, 00:30:15+02:00",
    "java.util.Calendar, 2024-05-01T00:30:00.000+02:00"
  })
  void anOffsetIsKept(Class<?> type, String text) {
    String body = "'" + text + "'";
    assertThat(write(JSON, read(type, body), type)).isEqualTo(body);
    assertThat(write(JSON, JSON.readResponse(bytes(body), type), type)).isEqualTo(body);
  }

  record Zoned(@JsonFormat(with = JsonFormat.Feature.WRITE_DATES_WITH_ZONE_ID) ZonedDateTime at) {}

  @ParameterizedTest
  @ValueSource(strings = {"2024-05-01T00:30:00+02:00[Europe/Berlin]", "2024-05-01T00:30:00Z[UTC]"})
  void aZoneIsReadAndIsWrittenWhereTheFormatAsks(String text) {
    ZonedDateTime time = ZonedDateTime.parse(text);
    assertThat(read(ZonedDateTime.class, "'" + text + "'")).isEqualTo(time);
    assertThat(JSON.readResponse(bytes("'" + text + "'"), ZonedDateTime.class)).isEqualTo(time);
    assertThat(write(JSON, time, ZonedDateTime.class)).doesNotContain("[");
    assertThat(write(JSON, new Zoned(time), Zoned.class)).isEqualTo("{'at':'" + text + "'}");
  }

  record Keyed(Map<ZonedDateTime, OffsetDateTime> times) {}

  @Test
  void soIsThatOfAKeyAndOfACalendar() {
    ZonedDateTime time = ZonedDateTime.parse("2024-05-01T00:30+02:00");
    Keyed keyed = new Keyed(Map.of(time, time.toOffsetDateTime()));
    assertThat(JSON.read(JSON.write(keyed, Keyed.class), Keyed.class)).isEqualTo(keyed);
    assertThat(((Calendar) read(Calendar.class, "'2024-05-01T00:30:00+02:00'")).get(Calendar.DATE))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.time.LocalDate",
        "java.time.LocalDateTime",
        "java.time.LocalTime",
        "java.time.Instant",
        "java.time.OffsetDateTime",
        "java.time.ZonedDateTime",
        "java.time.YearMonth",
        "java.time.Period",
        "java.util.Date",
        "java.util.Calendar"
      })
  void theDigitsOfADateAreNoTime(Class<?> type) {
    for (String body : List.of("20240501", "20240501.5", "'20240501'")) {
      assertThat(problems(type, body)).as(body).singleElement().asString().contains("ISO 8601");
    }
  }

  record Epochs(Instant at, OffsetDateTime offset, Date old, Calendar calendar, Duration length) {}

  @ParameterizedTest
  @ValueSource(longs = {1_714_521_600, 0, -315_619_200})
  void anEpochTimeIsReadAsJacksonReadsIt(long seconds) {
    String body =
        "{\"at\":%d,\"offset\":%<d.5,\"length\":%<d,\"old\":%d,\"calendar\":%<d}"
            .formatted(seconds, seconds * 1000)
            .replace(":0.5", ":0");

    assertThat(read(Epochs.class, body))
        .isEqualTo(JsonMapper.shared().readValue(body, Epochs.class))
        .hasFieldOrPropertyWithValue("at", Instant.ofEpochSecond(seconds));
  }

  @ParameterizedTest
  @CsvSource({
    "java.time.Instant, 1714521600000",
    "java.time.ZonedDateTime, -315619200000",
    "java.time.OffsetDateTime, 1e18",
    "java.time.Instant, 9223372036854775807",
    "java.time.Instant, 1e999999999",
    "java.time.Instant, 1e-999999999",
    "java.time.Instant, 18446744075424073216.0",
    "java.time.Duration, 1e999999999",
    "java.util.Date, 1714521600",
    "java.util.Calendar, 1714521600000000",
    "java.time.LocalDate, 19844"
  })
  void anEpochTimeInAnotherUnitIsRefused(Class<?> type, String body) {
    assertThat(problems(type, body)).singleElement().asString().contains("ISO 8601");
  }

  record Formatted(
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant at,
      @JsonFormat(pattern = "uuuuMMdd") LocalDate day) {}

  @Test
  void aFormatCanAskForDigits() {
    assertThat(read(Formatted.class, "{'at':60,'day':'20240501'}"))
        .isEqualTo(new Formatted(Instant.ofEpochSecond(60), LocalDate.of(2024, 5, 1)));
    assertThat(problems(Formatted.class, "{'at':60,'day':20240501}")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "byte",
        "short",
        "int",
        "long",
        "java.lang.Integer",
        "java.math.BigInteger",
        "java.util.OptionalInt",
        "java.util.OptionalLong",
        "java.util.concurrent.atomic.AtomicLong",
        "java.time.Year",
        "java.time.Month"
      })
  void aWholeNumberMayHaveZerosAfterThePoint(Class<?> type) {
    for (String body : List.of("12.0", "1.2e1", "1200e-2")) {
      assertThat(write(JSON, read(type, body), type)).as(body).isEqualTo("12");
    }
    for (String body : List.of("2.9", "1e-999999999", "1e999999999")) {
      assertThat(problems(type, body)).containsExactly("the body: expected a whole number");
    }
  }

  @Test
  void soMayOneInAPrimitiveArrayAndNoneIsRounded() {
    assertThat((long[]) read(long[].class, "[1,9007199254740993.0,0e999999999]"))
        .containsExactly(1, 9007199254740993L, 0);
    assertThat(problems(int[].class, "[1,2.9]"))
        .containsExactly("[1] expected a whole number, got '2.9'");
    assertThat(problems(int.class, "1e10")).containsExactly("the body: the number is out of range");
    assertThat(problems(int[].class, "[1,")).singleElement().asString().contains("not valid JSON");
  }

  @ParameterizedTest
  @ValueSource(classes = {int.class, BigInteger.class, BigDecimal.class})
  void anExponentThatOverflowsIsTheClientsFault(Class<?> type) {
    assertThat(problems(type, "1e9999999999")).containsExactly("the body: the value is not valid");
  }

  @Test
  void aShortExponentMakesNoHugeNumber() {
    assertThat(read(BigInteger.class, "1e308")).isEqualTo(BigInteger.TEN.pow(308));
    assertThat(problems(BigInteger.class, "1e309"))
        .containsExactly("the body: expected a whole number");
    assertThat(read(BigDecimal.class, "1e9999")).isEqualTo(new BigDecimal("1e9999"));
    for (String body : List.of("[1e10000]", "[1e-10000]", "['1e2147483647']")) {
      assertThat(problems(BigDecimal[].class, body))
          .containsExactly("[0]: the number is out of range");
    }
  }

  @Test
  void aPrimitiveArrayIsNotReadPastANumberThatIsTooLarge() {
    assertThat(problems(long[].class, "[1,1e300,?"))
        .containsExactly("[1]: the number is out of range");
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Change(
      Patch<String> subTitle,
      Patch<List<String>> tags,
      @JsonFormat(pattern = "dd.MM.uuuu") Patch<LocalDate> due) {}

  record Outer(@JsonUnwrapped(prefix = "b_") Change change) {}

  static final class ChangeBean {
    public Patch<Integer> pages;
  }

  @Test
  void aPatchTellsAbsentFromNullFromAValue() {
    Map<String, Change> changes =
        Map.of(
            "{}",
            new Change(Patch.absent(), Patch.absent(), Patch.absent()),
            "{'subTitle':null,'tags':[]}",
            new Change(Patch.of(null), Patch.of(List.of()), Patch.absent()),
            "{'subTitle':'','due':'01.05.2024'}",
            new Change(Patch.of(""), Patch.absent(), Patch.of(LocalDate.of(2024, 5, 1))));
    for (Json json : List.of(JSON, new JacksonJson(new JsonMapper()))) {
      changes.forEach(
          (body, change) -> {
            assertThat(json.read(bytes(body), Change.class)).isEqualTo(change);
            assertThat(write(json, change, Change.class)).isEqualTo(body);
          });
    }
    assertThat(problems(Change.class, "{'tags':[null]}"))
        .containsExactly("tags[0] expected a string, got 'null'");
    assertThat(write(JSON, new Outer(changes.get("{'subTitle':null,'tags':[]}")), Outer.class))
        .isEqualTo("{'b_subTitle':null,'b_tags':[]}");
  }

  @Test
  void thePatchOfABeanIsNeverNull() {
    assertThat(((ChangeBean) read(ChangeBean.class, "{}")).pages).isEqualTo(Patch.absent());
    assertThat(write(JSON, new ChangeBean(), ChangeBean.class)).isEqualTo("{}");
  }

  @Test
  void theBuilderKeepsTheDefaultsUnderSettingsOfYourOwn() {
    JsonMapper mapper =
        JacksonJson.mapperBuilder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();
    assertThat(mapper.readValue(bytes("{'sub_title':null}"), Change.class).subTitle().isNull())
        .isTrue();
    assertThat(problems(new JacksonJson(mapper), LocalDate.class, "20240501")).hasSize(1);
  }

  record Counted(
      @JsonFormat(pattern = "MINUTES") Duration pause,
      @JsonFormat(without = JsonFormat.Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS) Instant at) {}

  @Test
  void aFormatThatNamesAUnitAsksForANumber() {
    assertThat(read(Counted.class, "{'pause':5,'at':7}"))
        .isEqualTo(new Counted(Duration.ofMinutes(5), Instant.ofEpochMilli(7)));
  }

  record Sale(Instant at, long cents, LocalDate day, Date old) {}

  private static <T> ValueDeserializer<T> ofNumber(Function<BigDecimal, T> convert) {
    return new ValueDeserializer<>() {
      @Override
      public T deserialize(JsonParser parser, DeserializationContext context) {
        return convert.apply(parser.getDecimalValue());
      }
    };
  }

  @Test
  void deserializersAndFormatsOfYourMapperDecideWhatDigitsMean() {
    SimpleModule own =
        new SimpleModule("own")
            .addDeserializer(Instant.class, ofNumber(n -> Instant.ofEpochMilli(n.longValue())))
            .addDeserializer(long.class, ofNumber(n -> n.movePointRight(2).longValue()))
            .addDeserializer(
                LocalDate.class, new LocalDateDeserializer(DateTimeFormatter.BASIC_ISO_DATE));
    Json json =
        new JacksonJson(
            JacksonJson.mapperBuilder()
                .addModule(own)
                .defaultDateFormat(new SimpleDateFormat("yyyyMMdd", Locale.ROOT))
                .build());
    Object sale =
        json.read(bytes("{'at':7,'cents':1.25,'day':'20240501','old':'20240502'}"), Sale.class);
    assertThat(write(json, sale, Sale.class))
        .isEqualTo(
            "{'at':'1970-01-01T00:00:00.007Z','cents':125,'day':'2024-05-01','old':'20240502'}");
  }

  @JsonDeserialize(builder = ChangeBuilder.class)
  record BuiltChange(Patch<String> title) {}

  static final class ChangeBuilder {
    private Patch<String> title;

    public ChangeBuilder withTitle(Patch<String> title) {
      this.title = title;
      return this;
    }

    public BuiltChange build() {
      return new BuiltChange(title);
    }
  }

  static final class ChangeWithNoGetter {
    private Patch<String> title;

    public void setTitle(Patch<String> title) {
      this.title = title;
    }
  }

  @Test
  void thePatchOfABuilderOrASetterIsNeverNull() {
    assertThat(read(BuiltChange.class, "{}")).isEqualTo(new BuiltChange(Patch.absent()));
    assertThat(read(BuiltChange.class, "{'title':null}"))
        .isEqualTo(new BuiltChange(Patch.of(null)));
    assertThat(((ChangeWithNoGetter) read(ChangeWithNoGetter.class, "{}")).title)
        .isEqualTo(Patch.absent());
  }
}
