package dev.waymark.springtest;

import dev.waymark.annotation.QueryState;
import dev.waymark.routing.Link;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.data.domain.Pageable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Each handler answers with its name and the values that it got. */
@RestController
@RequestMapping("e")
class Echo {
  enum Tab {
    INFO,
    PAST_VISITS,
    Info
  }

  record Span(int min, Integer max) {}

  record Filter(String q, List<String> tags, Span in, Optional<Tab> tab) {}

  @QueryState
  record Listing(@dev.waymark.annotation.Default("1") int page, List<Tab2> tabs) {}

  enum Tab2 {
    PAST_VISITS,
    INFO
  }

  /** A bean with setters, and with initializers for its defaults. */
  public static class Search {
    private long id;
    private String text = "any";
    private List<String> tags = List.of("old", "older");
    private Map<String, Integer> counts = new TreeMap<>();

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    public String getText() {
      return text;
    }

    public void setText(String text) {
      this.text = text;
    }

    public List<String> getTags() {
      return tags;
    }

    public void setTags(List<String> tags) {
      this.tags = tags;
    }

    public Map<String, Integer> getCounts() {
      return counts;
    }

    public void setCounts(Map<String, Integer> counts) {
      this.counts = counts;
    }

    @Override
    public String toString() {
      return shown("search", id, text, tags, new TreeMap<>(counts));
    }
  }

  static String shown(String handler, Object... values) {
    return handler
        + Stream.of(values)
            .map(
                value ->
                    value instanceof Collection<?> all
                        ? shown("", all.toArray())
                        : "<" + value + ">")
            .toList();
  }

  @GetMapping("/text/{a}")
  String text(
      @PathVariable String a,
      @RequestParam("q&x") String q,
      @RequestParam(defaultValue = "d") String d,
      @Value("${unset:x}") String setting) {
    return shown("text", a, q, d);
  }

  @GetMapping("/text/a")
  String literal() {
    return shown("literal");
  }

  @GetMapping("/pair/{a}-{b}/{n:\\d+}")
  String pair(@PathVariable long n, @PathVariable String b, @PathVariable String a) {
    return shown("pair", a, b, n);
  }

  @GetMapping("/files/{*rest}")
  String files(@PathVariable String rest) {
    return shown("files", rest);
  }

  @GetMapping({"/some", "/some/{id}"})
  String some(@PathVariable(required = false) Integer id, Tab tab, Boolean flag, Double ratio) {
    return shown("some", id, tab, flag, ratio);
  }

  @GetMapping("/lists/{ids}")
  String lists(
      @PathVariable int[] ids,
      @RequestParam List<String> tags,
      @RequestParam(defaultValue = "INFO") List<Tab> tabs) {
    return shown("lists", Arrays.toString(ids), tags, tabs);
  }

  @GetMapping("/dates")
  String dates(
      @RequestParam LocalDate day,
      @RequestParam @DateTimeFormat(pattern = "dd/MM/yy") LocalDate brief,
      @RequestParam @DateTimeFormat(pattern = "d MMM yyyy") LocalDate named,
      @RequestParam OffsetDateTime at,
      @RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) Date old) {
    return shown("dates", day, brief, named, at, old.toInstant());
  }

  @GetMapping("/record")
  String filter(Filter filter) {
    return shown("filter", filter.q(), filter.tags(), filter.in());
  }

  @GetMapping("/bean/{id}")
  String search(Search search) {
    return search.toString();
  }

  @GetMapping("/page")
  String page(@Qualifier("a") Pageable pageable) {
    return shown("page", pageable);
  }

  @GetMapping(path = "/map", params = "mode=all")
  String map(@RequestParam Map<String, String> all) {
    return shown("map", new TreeMap<>(all));
  }

  @GetMapping("/state")
  String state(Listing listing) {
    return shown("state", listing);
  }

  @GetMapping("/go")
  Link go(@RequestParam String to) {
    return EchoLinks.text(to, "{x}");
  }

  @GetMapping("/later")
  Mono<Link> later() {
    return Mono.just(EchoLinks.literal());
  }
}
