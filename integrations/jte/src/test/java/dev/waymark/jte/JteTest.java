package dev.waymark.jte;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.models.runtime.DynamicJteModel;
import gg.jte.models.runtime.JteModel;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JteTest {
  @TempDir Path folder;

  @Test
  void aPageIsHtmlInUtf8WithItsTextEscaped() throws IOException {
    Response response = Jte.html(page("<p title=\"${text}\">${text}</p>", "<é & \"茶\">"));

    assertThat(response.status()).isEqualTo(200);
    assertThat(response.header("Content-Type").orElseThrow())
        .startsWith("text/html")
        .containsIgnoringCase("utf-8");
    assertThat(response.bodyText())
        .isEqualTo("<p title=\"&lt;é &amp; &#34;茶&#34;>\">&lt;é &amp; \"茶\"&gt;</p>");
  }

  @Test
  void aTemplateThatThrowsGivesA500WithNoneOfThePage() throws IOException {
    JteModel page = page("<p>secret</p>\n${text.substring(9)}", "short");
    Router router = Router.builder().route(HttpMethod.GET, "/", request -> Jte.html(page)).build();

    Response response = router.handle(Request.of(HttpMethod.GET, "/"));

    assertThat(response.status()).isEqualTo(500);
    assertThat(response.bodyText()).doesNotContain("secret");
    assertThat(response.failure().orElseThrow()).hasMessageContaining("page.jte:3");
  }

  private JteModel page(String body, String text) throws IOException {
    Files.writeString(folder.resolve("page.jte"), "@param String text\n" + body);
    TemplateEngine engine =
        TemplateEngine.create(new DirectoryCodeResolver(folder), folder, ContentType.Html);
    return new DynamicJteModel(engine, "page.jte", Map.of("text", text));
  }
}
