package dev.waymark.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.routing.Router;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class JettyFilterTest {
  abstract static class InJetty extends FilterSuite {
    InJetty(String base) {
      super(base);
    }

    @Override
    Containers.Running start(Router router, Path folder) throws Exception {
      return Containers.jetty(router, base.replace("%20", " "), true);
    }
  }

  @Nested
  class AtTheRoot extends InJetty {
    AtTheRoot() {
      super("");
    }

    @Test
    void withoutTheSettingsAnEncodedSlashIsRefused() throws Exception {
      assertThat(askAnother(Containers.jetty(router(), "", false), "GET /value/a%2Fb"))
          .startsWith("HTTP/1.1 400");
    }
  }

  @Nested
  class BelowAContextPath extends InJetty {
    BelowAContextPath() {
      super("/eu/tea%20shop");
    }
  }
}
