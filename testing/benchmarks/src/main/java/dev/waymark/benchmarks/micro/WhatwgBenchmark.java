package dev.waymark.benchmarks.micro;

import dev.waymark.benchmarks.Data;
import dev.waymark.whatwg.WebUrl;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder.ParserType;

/** Parses real URLs in turn by the WHATWG URL Standard: those that both parsers accept. */
@State(Scope.Thread)
public class WhatwgBenchmark {
  private final String[] urls =
      Data.lines("urls.txt").stream()
          .filter(WhatwgBenchmark::acceptedByBoth)
          .toArray(String[]::new);
  private int next;

  private static boolean acceptedByBoth(String url) {
    try {
      return bySpring(url).build().getHost() != null && WebUrl.tryParse(url).isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static UriComponentsBuilder bySpring(String url) {
    return UriComponentsBuilder.fromUriString(url, ParserType.WHAT_WG);
  }

  @Setup
  public void check() {
    for (String text : urls) {
      WebUrl url = WebUrl.parse(text);
      UriComponents spring = bySpring(text).build();
      Data.requireEqual(url.protocol(), spring.getScheme() + ":");
      Data.requireEqual(url.hostname(), Objects.toString(spring.getHost()));
      Data.requireEqual(url.port(), spring.getPort() < 0 ? "" : String.valueOf(spring.getPort()));
    }
  }

  private String url() {
    next = next + 1 == urls.length ? 0 : next + 1;
    return urls[next];
  }

  @Benchmark
  public Object waymark() {
    return WebUrl.parse(url());
  }

  /** Spring cuts the parts out as it parses, so this does too. */
  @Benchmark
  public Object waymarkWithParts() {
    WebUrl url = WebUrl.parse(url());
    return new String[] {url.protocol(), url.hostname(), url.pathname(), url.search(), url.hash()};
  }

  /** Stops short of {@code build()}, which is no part of parsing. */
  @Benchmark
  public Object spring() {
    return bySpring(url());
  }
}
