package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The URL contract of controllers with no {@code WebApp}. */
class ContractTest {
  @TempDir Path folder;

  private Compilation build(String handlers, String others) throws IOException {
    return Compilation.of(
        folder,
        "@Controller class C { " + handlers + " }",
        "@Controller class D { " + others + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @GetMapping("/a") void x() {} | @GetMapping("/b") void x() {} | keep "/a" among the paths of the mapping
      @GetMapping("/a") void x() {} | @GetMapping({"/b", "/a"}) void y(String q) {} |
      @GetMapping("/a") void x() {} | @GetMapping("/a/") void x() {} | removed or moved
      @GetMapping("/a") void x(String q) {} | @GetMapping("/a") void x(String Q) {} | @RequestParam("q")
      @GetMapping("/a") void x() {} | @GetMapping("/a") void x(@RequestParam int n) {} | a defaultValue, or required = false
      @GetMapping("/a") void x(String q) {} | @GetMapping("/a") void x(String[] q) {} | /a?q=a%2Cb
      @GetMapping("/a") void x() {} | @GetMapping(path = "/a", params = "v=2") void x() {} | parameter v=2 is now required
      enum E { A_B } @GetMapping("/{e}") void x(@PathVariable E e) {} | enum E { a_b } @GetMapping("/{e}") void x(@PathVariable E e) {} | only its exact name
      @GetMapping("/lit/{a}/{b}") void x() {} | @GetMapping("/lit/{a}/{b}") void x() {} @GetMapping("/{a}/x/y") void y() {} | GET /lit/x/y
      @GetMapping("/{a}/x/y") void y() {} | @GetMapping("/lit/{a}/{b}") void x() {} @GetMapping("/{a}/x/y") void y() {} |
      @GetMapping("/{a}-{b}/**") void x(@PathVariable int a) {} | @GetMapping("/{c}-{d}/**") void x(@PathVariable long c) {} @GetMapping(path = "/{c}-{d}/**", params = "z") void y() {} |
      """)
  void checkJudgesAChangeAsSpringWouldServeIt(String before, String after, String finding)
      throws IOException {
    Path lock = folder.resolve("waymark.lock");
    assertThat(build(before, "").contract(lock).lock().status()).isEqualTo(Report.Status.OK);
    Report report = build(after, "").contract(lock).check(false);
    assertThat(report.status())
        .as(report.text())
        .isEqualTo(finding == null ? Report.Status.OK : Report.Status.FAILED);
    assertThat(report.text()).contains(finding == null ? "still does" : finding);
  }

  @Test
  void controllersAreListedAndLockedAsOneApplicationWithTheirAmbiguities() throws IOException {
    Path lock = folder.resolve("waymark.lock");
    Report routes =
        build(
                "@RequestMapping(\"/any\") void any() {} @GetMapping(\"/{a}/x\") void x() {}",
                "@GetMapping(\"/x/{a}\") void y() {}")
            .contract(lock)
            .routes();
    assertThat(routes.text()).contains("3 routes").containsPattern("ANY +/any .*C.any");
    assertThat(routes.warnings())
        .singleElement()
        .asString()
        .contains("/x/x with a 500", "C.x", "D.y");
  }

  @Test
  void allFixturesLockAndAreThenCurrent() throws IOException {
    Path lock = folder.resolve("waymark.lock");
    var contract = new Compilation(Path.of("target/test-classes"), List.of()).contract(lock);
    assertThat(contract.lock().text()).startsWith("Wrote");
    assertThat(Files.readString(lock))
        .contains("waymark-lock 2", "dialect spring")
        .doesNotContain("Echo");
    assertThat(contract.check(true).status()).isEqualTo(Report.Status.OK);
    assertThat(contract.routes().text()).contains("Echo.search");
  }
}
