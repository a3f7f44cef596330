package dev.waymark.benchmarks.micro;

import static java.util.Objects.requireNonNull;

import dev.waymark.benchmarks.Data;
import dev.waymark.testing.Corpus;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.time.LocalDate;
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

/** Binds the queries of {@link Corpus#query()} to a record, starting from their text. */
@State(Scope.Thread)
public class BindBenchmark extends Turns {
  private static final ConversionService CONVERSION =
      ApplicationConversionService.getSharedInstance();
  private static final Map<String, Object> DEFAULTS =
      Map.of(
          "q",
          "",
          "category",
          "all",
          "tags",
          List.of(),
          "view",
          "grid",
          "page",
          "1",
          "size",
          "20",
          "inStock",
          "false");
  private static final ResolvableType TYPE = ResolvableType.forClass(Listing.class);

  private final String[] queries = Corpus.of(Corpus::query).toArray(String[]::new);

  @Setup
  public void check() {
    for (String query : queries) {
      Data.requireEqual(ListingBinder.parse(query), netty(query), spring(query));
    }
  }

  @Benchmark
  public Listing waymark() {
    return ListingBinder.parse(queries[next()]);
  }

  @Benchmark
  public Listing netty() {
    return netty(queries[next()]);
  }

  private static Listing netty(String query) {
    Map<String, List<String>> pairs = new QueryStringDecoder(query, false).parameters();
    String since = first(pairs, "since", "");
    String maxPrice = first(pairs, "maxPrice", "");
    String inStock = first(pairs, "inStock", "false");
    return new Listing(
        first(pairs, "q", ""),
        first(pairs, "category", "all"),
        pairs.getOrDefault("tags", List.of()),
        since.isEmpty() ? null : LocalDate.parse(since),
        maxPrice.isEmpty() ? null : Integer.valueOf(maxPrice),
        Listing.View.valueOf(first(pairs, "view", "grid").toUpperCase(Locale.ROOT)),
        Integer.parseInt(first(pairs, "page", "1")),
        Integer.parseInt(first(pairs, "size", "20")),
        inStock.equals("on") || inStock.equals("true"));
  }

  private static String first(Map<String, List<String>> pairs, String key, String fallback) {
    List<String> values = pairs.get(key);
    return values == null ? fallback : values.get(0);
  }

  @Benchmark
  public Object spring() {
    return spring(queries[next()]);
  }

  /** In an application the servlet container splits the query; Netty stands in for it here. */
  private static Object spring(String query) {
    Map<String, Object> pairs = new HashMap<>(DEFAULTS);
    new QueryStringDecoder(query, false)
        .parameters()
        .forEach((key, values) -> pairs.put(key, key.equals("tags") ? values : values.get(0)));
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
