package dev.waymark.benchmarks.micro;

import dev.waymark.benchmarks.Data;
import dev.waymark.testing.Corpus;
import okhttp3.HttpUrl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Builds the text of a link with three path values and two query values. */
@State(Scope.Thread)
public class LinkBenchmark extends Turns {
  static final String SITE = "https://x.test";
  static final HttpUrl BASE = HttpUrl.get(SITE);

  /** Prepared once, so that Spring only expands and escapes. */
  private static final UriComponents TEMPLATE =
      UriComponentsBuilder.fromPath("/repos/{owner}/{repo}/issues/{number}")
          .queryParam("q", "{q}")
          .queryParam("page", "{page}")
          .encode()
          .build();

  private record Input(String owner, String repo, long number, String q, int page) {
    /** One repository in five has a name that needs escapes. */
    static Input of(Corpus corpus) {
      String repo = corpus.chance(20) ? corpus.word() + " " + corpus.word() : corpus.slug();
      return new Input(corpus.slug(), repo, corpus.number(6), corpus.phrase(), corpus.number(2));
    }
  }

  private final Input[] inputs = Corpus.of(Input::of).toArray(Input[]::new);

  @Setup
  public void check() {
    for (Input in : inputs) {
      Data.requireEqual(meaning(waymark(in)), meaning(spring(in)), meaning(okHttp(in)));
    }
  }

  /** Libraries differ in which harmless characters they escape. */
  static String meaning(String link) {
    return link.replace(SITE, "").replace("%2F", "/");
  }

  @Benchmark
  public String waymark() {
    return waymark(inputs[next()]);
  }

  private static String waymark(Input in) {
    return IssuesLinks.show(in.owner, in.repo, in.number, in.q, in.page).toString();
  }

  @Benchmark
  public String spring() {
    return spring(inputs[next()]);
  }

  private static String spring(Input in) {
    return TEMPLATE.expand(in.owner, in.repo, in.number, in.q, in.page).toUriString();
  }

  @Benchmark
  public String okHttp() {
    return okHttp(inputs[next()]);
  }

  private static String okHttp(Input in) {
    return BASE.newBuilder()
        .addPathSegment("repos")
        .addPathSegment(in.owner)
        .addPathSegment(in.repo)
        .addPathSegment("issues")
        .addPathSegment(Long.toString(in.number))
        .addQueryParameter("q", in.q)
        .addQueryParameter("page", Integer.toString(in.page))
        .build()
        .toString();
  }

  /**
   * Escapes and checks nothing, so most of its links are wrong. It shows the least that a link
   * costs.
   */
  @Benchmark
  public String concatenation() {
    Input in = inputs[next()];
    return "/repos/"
        + in.owner
        + "/"
        + in.repo
        + "/issues/"
        + in.number
        + "?q="
        + in.q
        + "&page="
        + in.page;
  }
}
