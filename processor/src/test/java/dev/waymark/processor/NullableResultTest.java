package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NullableResultTest {
  @Test
  void aNullableResultFromAJarIsA404InTheAnswerAndInTheDocument(@TempDir Path folder)
      throws Exception {
    Compiled library =
        Build.in(folder)
            .source(
                "public class Own { @Route(\"/own\") public @Nullable String own() { return null; } }",
                "public abstract class Base<T> { @Route(\"/base\") public @Nullable T base() { return null; } }")
            .compile()
            .assertClean();
    Compiled app =
        Build.in(folder)
            .library(library)
            .source(
                "@Route(value = \"/texts\", inherited = true) public class Texts extends Base<String> {}",
                """
                @WebApp(routes = {Own.class, Texts.class}) class App {
                  static Object run() {
                    Router router = AppRouter.builder().build();
                    return List.of(
                        router.handle(Request.of(HttpMethod.GET, OwnLinks.own().toString())).status(),
                        router.handle(Request.of(HttpMethod.GET, TextsLinks.base().toString())).status());
                  }
                }
                """)
            .compile()
            .assertClean();
    assertThat(app.run("app.App")).hasToString("[404, 404]");
    assertThat(app.outputs())
        .anySatisfy(
            (name, text) -> {
              assertThat(name).endsWith("openapi.json");
              assertThat(text.split("\"404\"", -1)).hasSize(3);
            });
  }
}
