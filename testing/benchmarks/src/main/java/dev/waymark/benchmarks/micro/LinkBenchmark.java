package dev.waymark.benchmarks.micro;

import dev.waymark.benchmarks.Data;
import okhttp3.HttpUrl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Builds the text of a link with three path values and two query values. */
@State(Scope.Thread)
public class LinkBenchmark {
  private static final HttpUrl BASE = HttpUrl.get("https://x.test/");

  /** Prepared once, so that Spring only expands and escapes. */
  private static final UriComponents TEMPLATE =
      UriComponentsBuilder.fromPath("/repos/{owner}/{repo}/issues/{number}")
          .queryParam("q", "{q}")
          .queryParam("page", "{page}")
          .encode()
          .build();

  String owner = "octo-org";
  String repo = "hello world";
  String plainRepo = "hello-world";
  long number = 1347;
  String q = "tea & café";
  String plainQ = "green-tea";
  int page = 12;

  @Setup
  public void check() {
    Data.requireEqual(
        waymark(), spring(), springPrepared(), okHttp().substring("https://x.test".length()));
    Data.requireEqual(plainWaymark(), plainConcatenation());
  }

  @Benchmark
  public String waymark() {
    return IssuesLinks.show(owner, repo, number, q, page).toString();
  }

  @Benchmark
  public String spring() {
    return UriComponentsBuilder.fromPath("/repos/{owner}/{repo}/issues/{number}")
        .queryParam("q", "{q}")
        .queryParam("page", "{page}")
        .encode()
        .buildAndExpand(owner, repo, number, q, page)
        .toUriString();
  }

  @Benchmark
  public String springPrepared() {
    return TEMPLATE.expand(owner, repo, number, q, page).toUriString();
  }

  @Benchmark
  public String okHttp() {
    return BASE.newBuilder()
        .addPathSegment("repos")
        .addPathSegment(owner)
        .addPathSegment(repo)
        .addPathSegment("issues")
        .addPathSegment(Long.toString(number))
        .addQueryParameter("q", q)
        .addQueryParameter("page", Integer.toString(page))
        .build()
        .toString();
  }

  @Benchmark
  public String plainWaymark() {
    return IssuesLinks.show(owner, plainRepo, number, plainQ, page).toString();
  }

  @Benchmark
  public String plainConcatenation() {
    return "/repos/"
        + owner
        + "/"
        + plainRepo
        + "/issues/"
        + number
        + "?q="
        + plainQ
        + "&page="
        + page;
  }
}
