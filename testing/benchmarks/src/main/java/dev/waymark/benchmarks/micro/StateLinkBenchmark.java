package dev.waymark.benchmarks.micro;

import dev.waymark.benchmarks.Data;
import dev.waymark.testing.Corpus;
import okhttp3.HttpUrl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Builds the text of a link with a path value and a whole query state, less its defaults. */
@State(Scope.Thread)
public class StateLinkBenchmark extends Turns {
  private record Input(String shop, Listing listing) {}

  private final Input[] inputs =
      Corpus.of(corpus -> new Input(corpus.slug(), ListingBinder.parse(corpus.query())))
          .toArray(Input[]::new);

  @Setup
  public void check() {
    for (Input in : inputs) {
      Data.requireEqual(LinkBenchmark.meaning(waymark(in)), LinkBenchmark.meaning(okHttp(in)));
    }
  }

  @Benchmark
  public String waymark() {
    return waymark(inputs[next()]);
  }

  private static String waymark(Input in) {
    return IssuesLinks.search(in.shop, in.listing).toString();
  }

  @Benchmark
  public String okHttp() {
    return okHttp(inputs[next()]);
  }

  private static String okHttp(Input in) {
    Listing listing = in.listing;
    HttpUrl.Builder url =
        LinkBenchmark.BASE
            .newBuilder()
            .addPathSegment("shops")
            .addPathSegment(in.shop)
            .addPathSegment("products");
    if (!listing.q().isEmpty()) {
      url.addQueryParameter("q", listing.q());
    }
    if (!listing.category().equals("all")) {
      url.addQueryParameter("category", listing.category());
    }
    for (String tag : listing.tags()) {
      url.addQueryParameter("tags", tag);
    }
    if (listing.since() != null) {
      url.addQueryParameter("since", listing.since().toString());
    }
    if (listing.maxPrice() != null) {
      url.addQueryParameter("maxPrice", listing.maxPrice().toString());
    }
    if (listing.view() == Listing.View.LIST) {
      url.addQueryParameter("view", "list");
    }
    if (listing.page() != 1) {
      url.addQueryParameter("page", Integer.toString(listing.page()));
    }
    if (listing.size() != 20) {
      url.addQueryParameter("size", Integer.toString(listing.size()));
    }
    if (listing.inStock()) {
      url.addQueryParameter("inStock", "true");
    }
    return url.build().toString();
  }
}
