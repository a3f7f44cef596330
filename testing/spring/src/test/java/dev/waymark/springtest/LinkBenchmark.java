package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.hateoas.server.mvc.WebMvcLinkBuilder.linkTo;
import static org.springframework.hateoas.server.mvc.WebMvcLinkBuilder.methodOn;

import dev.waymark.spring.SpringLinks;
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

/** Builds one absolute URL for the current request, with Waymark and with Spring's two builders. */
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

  String repo = "hello-world";
  long number = 1347;
  String q = "green tea";
  int page = 12;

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
    assertThat(List.of(waymark(), linkToMethodOn(), mvcUriComponentsBuilder()))
        .containsOnly(
            "https://example.com/app/repos/hello-world/issues/1347?q=green%20tea&page=12");
  }

  @Benchmark
  public String waymark() {
    return SpringLinks.absolute(LinkBenchmark_IssuesLinks.show(repo, number, q, page));
  }

  @Benchmark
  public String linkToMethodOn() {
    return linkTo(methodOn(Issues.class).show(repo, number, q, page)).toString();
  }

  @Benchmark
  public String mvcUriComponentsBuilder() {
    return MvcUriComponentsBuilder.fromMethodCall(
            MvcUriComponentsBuilder.on(Issues.class).show(repo, number, q, page))
        .toUriString();
  }
}
