package dev.waymark.benchmarks.micro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.benchmarks.Data;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.DataBinder;

/** Binds a query of six pairs to a record, starting from its text. */
@State(Scope.Thread)
public class BindBenchmark {
  private static final ConversionService CONVERSION =
      ApplicationConversionService.getSharedInstance();
  private static final ResolvableType TYPE = ResolvableType.forClass(Listing.class);

  String query = "q=green+tea&category=drinks&view=list&page=3&size=24&inStock=true";

  @Setup
  public void check() {
    Data.requireEqual(
        new Listing("green tea", "drinks", Listing.View.LIST, 3, 24, true),
        waymark(),
        netty(),
        spring());
  }

  @Benchmark
  public Listing waymark() {
    return ListingBinder.parse(query);
  }

  @Benchmark
  public Listing netty() {
    Map<String, List<String>> pairs = new QueryStringDecoder(query, false).parameters();
    return new Listing(
        first(pairs, "q", ""),
        first(pairs, "category", "all"),
        Listing.View.valueOf(first(pairs, "view", "grid").toUpperCase(Locale.ROOT)),
        Integer.parseInt(first(pairs, "page", "1")),
        Integer.parseInt(first(pairs, "size", "20")),
        Boolean.parseBoolean(first(pairs, "inStock", "false")));
  }

  private static String first(Map<String, List<String>> pairs, String key, String fallback) {
    List<String> values = pairs.get(key);
    return values == null ? fallback : values.get(0);
  }

  /** In an application the servlet container splits the query; the plainest code stands in here. */
  @Benchmark
  public Object spring() {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      int equals = pair.indexOf('=');
      pairs.put(pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
    }
    DataBinder binder = new DataBinder(null);
    binder.setTargetType(TYPE);
    binder.setConversionService(CONVERSION);
    binder.construct(
        new DataBinder.ValueResolver() {
          @Override
          public @Nullable Object resolveValue(String name, Class<?> type) {
            return pairs.get(name);
          }

          @Override
          public Set<String> getNames() {
            return pairs.keySet();
          }
        });
    return requireNonNull(binder.getTarget());
  }
}
