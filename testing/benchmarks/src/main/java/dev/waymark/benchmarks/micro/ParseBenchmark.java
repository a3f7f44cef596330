package dev.waymark.benchmarks.micro;

import dev.waymark.benchmarks.Data;
import dev.waymark.uri.Uri;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.web.util.UriComponentsBuilder;

/** Parses real URLs in turn: those of the sample that all four parsers accept. */
@State(Scope.Thread)
public class ParseBenchmark {
  private final String[] urls =
      Data.lines("urls.txt").stream().filter(ParseBenchmark::acceptedByAll).toArray(String[]::new);
  private int next;

  private static boolean acceptedByAll(String url) {
    try {
      return Stream.of(
              Uri.parse(url).host().orElse(null),
              new URI(url).getHost(),
              UriComponentsBuilder.fromUriString(url).build().getHost(),
              HttpUrl.get(url))
          .allMatch(Objects::nonNull);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return false;
    }
  }

  @Setup
  public void check() {
    for (String url : urls) {
      Uri uri = Uri.parse(url);
      URI jdk = URI.create(url);
      Data.requireEqual(
          lower(uri.host().orElseThrow()),
          lower(jdk.getHost()),
          lower(UriComponentsBuilder.fromUriString(url).build().getHost()),
          HttpUrl.get(url).host());
      // The other two normalize the path.
      Data.requireEqual(uri.encodedPath(), jdk.getRawPath());
      Data.requireEqual(uri.encodedQuery(), Optional.ofNullable(jdk.getRawQuery()));
    }
  }

  private static String lower(@Nullable Object host) {
    return String.valueOf(host).toLowerCase(Locale.ROOT);
  }

  private String url() {
    next = next + 1 == urls.length ? 0 : next + 1;
    return urls[next];
  }

  @Benchmark
  public Object waymark() {
    return Uri.parse(url());
  }

  @Benchmark
  public Object javaNetUri() {
    return URI.create(url());
  }

  @Benchmark
  public Object spring() {
    return UriComponentsBuilder.fromUriString(url()).build();
  }

  @Benchmark
  public Object okHttp() {
    return HttpUrl.get(url());
  }
}
