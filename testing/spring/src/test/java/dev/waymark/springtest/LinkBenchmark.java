package dev.waymark.springtest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.hateoas.server.mvc.WebMvcLinkBuilder.linkTo;
import static org.springframework.hateoas.server.mvc.WebMvcLinkBuilder.methodOn;

import dev.waymark.spring.SpringLinks;
import dev.waymark.testing.Corpus;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.mvc.method.annotation.MvcUriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** Builds absolute URLs for the current request, with Waymark and with Spring's two builders. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 1)
public class LinkBenchmark {
  /** Spring's builders need a class and a result of which they can make proxies. */
  @RestController
  @RequestMapping("/repos")
  public static class Issues {
    @GetMapping("/{repo}/issues/{number}")
    public ResponseEntity<String> show(
        @PathVariable String repo,
        @PathVariable long number,
        @RequestParam String q,
        @RequestParam int page) {
      return ResponseEntity.ok(repo);
    }
  }

  private record Input(String repo, long number, String q, int page) {
    /** One repository in five has a name that needs escapes. */
    static Input of(Corpus corpus) {
      String repo = corpus.chance(20) ? corpus.word() + " " + corpus.word() : corpus.slug();
      return new Input(repo, corpus.number(6), corpus.phrase(), corpus.number(2));
    }
  }

  private final Input[] inputs = Corpus.of(Input::of).toArray(Input[]::new);
  private int turn;

  @Setup
  public void serveARequest() {
    MockHttpServletRequest request = new MockHttpServletRequest("GET", "/app/");
    request.setScheme("https");
    request.setServerName("example.com");
    request.setServerPort(443);
    request.setContextPath("/app");
    // A container keeps a request's mapping, where the mock would make it for each call.
    request.setHttpServletMapping(request.getHttpServletMapping());
    RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
    for (Input in : inputs) {
      // The builders differ in which characters they escape.
      assertThat(List.of(waymark(in), linkToMethodOn(in), mvcUriComponentsBuilder(in)))
          .map(url -> UriUtils.decode(url, UTF_8))
          .containsOnly(
              "https://example.com/app/repos/%s/issues/%s?q=%s&page=%s"
                  .formatted(in.repo, in.number, in.q, in.page));
    }
  }

  private Input next() {
    return inputs[turn++ & (Corpus.SIZE - 1)];
  }

  @Benchmark
  public String waymark() {
    return waymark(next());
  }

  private static String waymark(Input in) {
    return SpringLinks.absolute(LinkBenchmark_IssuesLinks.show(in.repo, in.number, in.q, in.page));
  }

  @Benchmark
  public String linkToMethodOn() {
    return linkToMethodOn(next());
  }

  private static String linkToMethodOn(Input in) {
    return linkTo(methodOn(Issues.class).show(in.repo, in.number, in.q, in.page)).toString();
  }

  @Benchmark
  public String mvcUriComponentsBuilder() {
    return mvcUriComponentsBuilder(next());
  }

  private static String mvcUriComponentsBuilder(Input in) {
    return MvcUriComponentsBuilder.fromMethodCall(
            MvcUriComponentsBuilder.on(Issues.class).show(in.repo, in.number, in.q, in.page))
        .toUriString();
  }
}
