package dev.waymark.springtest;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.waymark.routing.Link;
import dev.waymark.springtest.Echo.Tab;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** Seeded calls of each builder of {@link Echo}, in Java and in JavaScript. */
final class Trips {
  /** The link is null if Java refused it. The script is null if JavaScript cannot judge it. */
  record Trip(String handler, String link, String expected, String script) {}

  private static final List<String> PIECES =
      List.of(
          "a",
          "a",
          "b",
          "Z",
          "1",
          "-",
          ",",
          " ",
          "+",
          "%",
          "%2F",
          ";",
          "/",
          "\\",
          ".",
          "&",
          "=",
          "?",
          "#",
          "{x}",
          "[",
          "'",
          "\u00e9",
          "\ud83d\ude00",
          "\n");
  private static final Gson JSON = new GsonBuilder().serializeNulls().create();

  private final Random random = new Random(20_261_221);
  private final List<Trip> trips = new ArrayList<>();

  static List<Trip> all() {
    Trips trips = new Trips();
    for (int i = 0; i < 80; i++) {
      trips.paths();
      trips.queries();
      trips.objects();
    }
    return trips.trips;
  }

  private void paths() {
    String a = text();
    String b = text();
    String d = orNull(text());
    add(
        "text",
        () -> EchoLinks.text(a, b, d),
        Echo.shown("text", a, b, d == null ? "d" : d),
        a,
        b,
        d);
    long n = random.nextInt(100) - 5L;
    add("pair", () -> EchoLinks.pair(a, b, n), Echo.shown("pair", a, b, n), a, b, n);
    String rest = texts().stream().map(one -> "/" + one).collect(joining());
    add("files", () -> EchoLinks.files(rest), Echo.shown("files", rest), rest);
    Integer id = orNull(random.nextInt());
    Tab tab = orNull(tab());
    Boolean flag = orNull(random.nextBoolean());
    Double ratio = orNull(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
    add(
        "some",
        () -> EchoLinks.some(id, tab, flag, ratio),
        Echo.shown("some", id, tab, flag, ratio),
        id,
        tab,
        flag,
        ratio);
  }

  private void queries() {
    int[] ids = random.ints(random.nextInt(4)).toArray();
    List<String> tags = texts();
    List<Tab> tabs = orNull(Stream.generate(this::tab).limit(random.nextInt(3)).toList());
    add(
        "lists",
        () -> EchoLinks.lists(ids, tags, tabs),
        Echo.shown("lists", Arrays.toString(ids), tags, tabs == null ? List.of(Tab.INFO) : tabs),
        ids,
        tags,
        tabs);
    LocalDate day = LocalDate.ofEpochDay(random.nextInt(30_000));
    OffsetDateTime at =
        day.atTime(10, 30, random.nextInt(60)).atOffset(ZoneOffset.ofHours(random.nextInt(9) - 4));
    Instant old = day.atStartOfDay(ZoneOffset.UTC).toInstant();
    add(
        "dates",
        () -> EchoLinks.dates(day, day, day, at, Date.from(old)),
        Echo.shown("dates", day, day, day, at, old),
        day.toString(),
        day.format(DateTimeFormatter.ofPattern("dd/MM/yy")),
        day.toString(),
        at.toString(),
        day.toString());
    if (day.getYear() < 2000) {
      // JavaScript takes a date with a pattern as text, and cannot know its century.
      Trip last = trips.remove(trips.size() - 1);
      trips.add(new Trip(last.handler, last.link, last.expected, null));
    }
    Map<String, String> entries = Map.of(text(), text());
    Map<String, String> all = new TreeMap<>(entries);
    all.put("mode", "all");
    add("map", () -> EchoLinks.map(entries), Echo.shown("map", all), entries);
    Echo.Listing listing = new Echo.Listing(random.nextInt(3), List.of(Echo.Tab2.PAST_VISITS));
    add(
        "state",
        () -> EchoLinks.state(listing),
        Echo.shown("state", listing),
        Map.of("page", listing.page(), "tabs", List.of("past-visits")));
  }

  private void objects() {
    Echo.Filter filter =
        new Echo.Filter(
            orNull(text()),
            orNull(texts()),
            orNull(new Echo.Span(random.nextInt(), orNull(3))),
            Optional.empty());
    Map<String, Object> plain = new HashMap<>();
    plain.put("q", filter.q());
    plain.put("tags", filter.tags());
    plain.put("in", filter.in());
    add(
        "filter",
        () -> EchoLinks.filter(filter),
        Echo.shown("filter", filter.q(), filter.tags(), filter.in()),
        plain);
    Echo.Search search = new Echo.Search();
    search.setId(random.nextInt());
    search.setText(text());
    search.setTags(texts());
    search.setCounts(Map.of(text(), 1));
    add(
        "search",
        () -> EchoLinks.search(search.getId(), search),
        search.toString(),
        search.getId(),
        Map.of("text", search.getText(), "tags", search.getTags(), "counts", search.getCounts()));
    Sort.Order order = Sort.Order.desc(text() + "p").ignoreCase();
    PageRequest page =
        PageRequest.of(
            random.nextInt(9), 1 + random.nextInt(2500), Sort.by(order, Sort.Order.asc("desc")));
    add(
        "page",
        () -> EchoLinks.page(page),
        Echo.shown("page", page),
        Map.of(
            "page",
            page.getPageNumber(),
            "size",
            page.getPageSize(),
            "sort",
            List.of(
                Map.of("property", order.getProperty(), "direction", "desc", "ignoreCase", true),
                Map.of("property", "desc"))));
  }

  private void add(String handler, Supplier<Link> builder, String expected, Object... arguments) {
    String link;
    try {
      link = builder.get().toString();
    } catch (IllegalArgumentException refused) {
      link = null;
    }
    trips.add(
        new Trip(
            handler,
            link,
            expected,
            "EchoLinks." + handler + "(..." + JSON.toJson(arguments) + ")"));
  }

  private String text() {
    return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
        .limit(random.nextInt(4))
        .collect(joining());
  }

  private List<String> texts() {
    return Stream.generate(this::text).limit(random.nextInt(3)).toList();
  }

  private Tab tab() {
    return List.of(Tab.values()).get(random.nextInt(3));
  }

  private <T> T orNull(T value) {
    return random.nextInt(3) == 0 ? null : value;
  }
}
