package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class JteLinksTest {
  @AfterEach
  void endTheRequest() {
    RequestContextHolder.resetRequestAttributes();
  }

  @Test
  void aLinkStandsInAPageUnderTheContextPathAndEscapedOnce(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("page.jte"),
        """
        @import dev.waymark.spring.SpringLinks
        @param dev.waymark.routing.Link link
        <a href="${SpringLinks.href(link)}">Issue</a>
        """);
    MockHttpServletRequest request = new MockHttpServletRequest("GET", "/app/");
    request.setContextPath("/app");
    RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));

    StringOutput page = new StringOutput();
    TemplateEngine.create(
            new DirectoryCodeResolver(folder), folder.resolve("classes"), ContentType.Html)
        .render("page.jte", LinkBenchmark_IssuesLinks.show("tea", 7, "\"a&b\"", 2), page);

    assertThat(page.toString().strip())
        .isEqualTo("<a href=\"/app/repos/tea/issues/7?q=%22a%26b%22&amp;page=2\">Issue</a>");
  }
}
