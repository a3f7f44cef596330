package dev.waymark.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.routing.Router;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomcatFilterTest {
  abstract static class InTomcat extends FilterSuite {
    InTomcat(String base) {
      super(base);
    }

    @Override
    Containers.Running start(Router router, Path folder) throws Exception {
      return Containers.tomcat(router, base.replace("%20", " "), "passthrough", folder);
    }
  }

  @Nested
  class AtTheRoot extends InTomcat {
    AtTheRoot() {
      super("");
    }

    @Test
    void withoutTheSettingsAnEncodedSlashIsRefused(@TempDir Path folder) throws Exception {
      assertThat(askAnother(Containers.tomcat(router(), "", "reject", folder), "GET /value/a%2Fb"))
          .startsWith("HTTP/1.1 400");
    }

    @Test
    void aValueThatTomcatDecodesIntoAnotherPathIsRefused(@TempDir Path folder) throws Exception {
      assertThat(
              askAnother(
                  Containers.tomcat(router(), "", "decode", folder), "GET /value/..%2Fpublic"))
          .startsWith("HTTP/1.1 400")
          .contains("dot segment");
    }
  }

  @Nested
  class BelowAContextPath extends InTomcat {
    BelowAContextPath() {
      super("/eu/tea%20shop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//eu/tea%20shop", "/x/../eu/tea%20shop", "/eu;x/tea%20shop"})
    void anOddSpellingOfTheContextPathNeverGetsIntoARedirect(String spelling) throws IOException {
      assertThat(exchange("POST " + spelling + "/link", "")).endsWith("legacy POST ");
    }
  }
}
