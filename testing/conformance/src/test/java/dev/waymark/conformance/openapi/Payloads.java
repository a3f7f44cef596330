package dev.waymark.conformance.openapi;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.waymark.annotation.Route;
import dev.waymark.routing.Link;
import dev.waymark.uri.Uri;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** One route for each way in which Jackson turns a class into JSON. */
@Route("/json")
final class Payloads {
  /**
   * A book.
   *
   * @param title what the {@code cover} says
   */
  @JsonIgnoreProperties("shelf")
  record Book(
      @JsonProperty("book_id") long id,
      String title,
      @Nullable String note,
      Optional<Format> format,
      @JsonIgnore String secret,
      String shelf,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin) {
    public boolean isLong() {
      return title.length() > 9;
    }
  }

  enum Format {
    HARD_COVER,
    @JsonProperty("e-book")
    DIGITAL
  }

  enum Mood {
    GLAD;

    @Override
    public String toString() {
      return ":-)";
    }
  }

  record Isbn(@JsonValue long digits) {}

  record Page<T>(List<T> items, T first) {}

  record Node(String name, List<Node> children, @Nullable Node next) {}

  static class Entity<K> {
    public K key;
  }

  static final class Bean extends Entity<UUID> {
    public int count;
    public transient int cache;
    @JsonProperty final String shown = "s";
    @JsonIgnore private final String hidden = "h";
    private final String iPhone = "i";
    private String name;

    /** The name, once it is set. */
    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public void setPassword(String password) {}

    public String getHidden() {
      return hidden;
    }

    public String getIPhone() {
      return iPhone;
    }

    public String getURL() {
      return "u";
    }

    public Boolean isReady() {
      return true;
    }

    public String getaway() {
      return "no property";
    }

    String getInternal() {
      return "not public";
    }

    @JsonProperty("total")
    int sum() {
      return 1;
    }
  }

  record Times(
      LocalDate day,
      Instant at,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDateTime local,
      LocalTime time,
      Duration duration,
      Period period,
      Year year,
      YearMonth yearMonth,
      Month month,
      MonthDay monthDay,
      DayOfWeek weekday,
      ZoneId zone,
      Date legacy,
      @JsonFormat(pattern = "dd.MM.uuuu") LocalDate german,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant epoch) {}

  @SuppressWarnings("ArrayRecordComponent") // Arrays are what is tested.
  record Values(
      BigDecimal price,
      byte[] bytes,
      char[] chars,
      int[][] grid,
      Set<Format> formats,
      Map<String, List<@Nullable Integer>> counts,
      OptionalInt size,
      Mood mood,
      Isbn isbn,
      Uri uri,
      Link link,
      Locale locale,
      Object anything,
      @JsonSerialize(using = ToStringSerializer.class) long big) {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Sparse(String firstName, String homeURLText, List<String> nickNames) {}

  record Point(int x, int y) {}

  record Pin(String label, @JsonUnwrapped Point point) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  sealed interface Figure {}

  record Circle(int size) implements Figure {}

  @JsonTypeName("square")
  record Square(int size) implements Figure {}

  record Dot() implements Figure {}

  private static final Book BOOK =
      new Book(1, "Emma", null, Optional.of(Format.DIGITAL), "s", "a", "p");
  private static final List<Figure> FIGURES = List.of(new Circle(1), new Square(2), new Dot());

  @Route("/book")
  Book book() {
    return BOOK;
  }

  @Route("/books")
  Page<Book> books() {
    return new Page<>(List.of(new Book(2, "", "n", Optional.empty(), "", "", "")), BOOK);
  }

  @Route("/tree")
  Map<String, ? extends Node> tree() {
    Node leaf = new Node("leaf", List.of(), null);
    return Map.of("root", new Node("root", List.of(leaf), leaf));
  }

  @Route("/bean")
  Bean bean() {
    return new Bean();
  }

  @Route("/times")
  @SuppressWarnings("JavaUtilDate") // Jackson writes it too.
  Times times() {
    ZonedDateTime t = ZonedDateTime.parse("2024-05-01T10:30+02:00[Europe/Berlin]");
    return new Times(
        t.toLocalDate(),
        t.toInstant(),
        t.toOffsetDateTime(),
        t,
        t.toLocalDateTime(),
        t.toLocalTime(),
        Duration.ofMillis(-1500),
        Period.ofDays(1),
        Year.from(t),
        YearMonth.from(t),
        t.getMonth(),
        MonthDay.from(t),
        t.getDayOfWeek(),
        t.getZone(),
        Date.from(t.toInstant()),
        t.toLocalDate(),
        t.toInstant());
  }

  @Route("/values")
  Values values() {
    return new Values(
        new BigDecimal("1.50"),
        new byte[] {1},
        new char[] {'c'},
        new int[][] {{1}},
        EnumSet.allOf(Format.class),
        Map.of("a", Arrays.asList(1, null)),
        OptionalInt.empty(),
        Mood.GLAD,
        new Isbn(978),
        Uri.parse("https://a.test/"),
        PayloadsLinks.book(),
        Locale.GERMANY,
        1,
        Long.MAX_VALUE);
  }

  @Route("/sparse")
  List<Sparse> sparse() {
    return List.of(new Sparse("A", "h", List.of("n")), new Sparse("", "", List.of()));
  }

  @Route("/pin")
  Pin pin() {
    return new Pin("here", new Point(1, 2));
  }

  @Route("/figures")
  List<Figure> figures() {
    return FIGURES;
  }

  @Route("/figure-page")
  Page<Figure> figurePage() {
    return new Page<>(FIGURES, FIGURES.get(0));
  }
}
