package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a link or a check would leave out is a warning, and nothing else is. */
class SilentLossTest {
  @TempDir Path folder;

  @Test
  void aPropertyThatALinkCannotReadIsAWarning() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            """
            public class Filter {
              public Filter(String town) {}
              public String getText() { return "a"; }
              public void setText(String text) {}
              public void setPage(int page) {}
              public void setOwn(String own) {}
              public void setClock(java.time.Clock clock) {}
            }
            """,
            """
            @RestController class C {
              @GetMapping("/a") void find(Filter filter, @RequestParam String own) {}
              @PostMapping("/a") void save(Filter filter) {}
              @SuppressWarnings("waymark:unlinked-handler") @GetMapping("/b") void quiet(Filter filter) {}
            }
            """,
            Compilation.use("CLinks.find(new Filter(\"x\"), \"o\")"));
    assertThat(built.warnings())
        .satisfiesExactly(
            town -> assertThat(town).contains("the property town of Filter", "getTown()"),
            page -> assertThat(page).contains("the property page of Filter", "getPage()"));
    assertThat(built.links()).isEqualTo("[/a?text=a&own=o]");
  }

  @Test
  void aStateThatSpringBindsWithoutItsBinderIsAWarning() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            """
            @dev.waymark.annotation.QueryState
            public record Stay(@dev.waymark.annotation.Range(min = 1) int nights) {}
            """,
            """
            @RestController class C {
              @GetMapping("/a") void checked(Stay stay) {}
              @GetMapping({"/b", "/c"}) void model(@ModelAttribute Stay shown) {}
              @PostMapping("/b") void body(@RequestBody Stay posted) {}
              @PostMapping("/c") void text(@RequestBody String text) {}
            }
            """);
    assertThat(built.warnings())
        .satisfiesExactlyInAnyOrder(
            model ->
                assertThat(model).contains("unenforced-constraint", "shown", "@ModelAttribute"),
            body -> assertThat(body).contains("unenforced-constraint", "posted", "@RequestBody"));
  }

  @Test
  void theConstraintsOfAStateAreLeftToSpringUnlessARouteTakesIt() throws Exception {
    String state =
        """
        @dev.waymark.annotation.QueryState
        public record Stay(@jakarta.validation.constraints.Min(1) int nights) {}
        """;
    String controller =
        """
        @RestController class C { @GetMapping("/a") void a(@jakarta.validation.Valid Stay stay) {} }
        """;
    String routes =
        """
        public class R { @dev.waymark.annotation.Route("/b") public void b(Stay stay) {} }
        """;
    assertThat(Compilation.of(folder, state, controller).warnings()).isEmpty();
    assertThat(Compilation.of(folder, state, controller, routes).warnings())
        .singleElement()
        .asString()
        .contains("unenforced-constraint", "@Min on Stay.nights");
  }
}
