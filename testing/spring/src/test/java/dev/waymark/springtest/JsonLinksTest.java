package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.routing.Link;
import dev.waymark.spring.boot.WaymarkAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.json.JsonMapper;

class JsonLinksTest {
  record Results(Link next) {}

  @Test
  void bootsMapperWritesAndReadsALinkAsText() {
    try (var context = new AnnotationConfigWebApplicationContext()) {
      context.setServletContext(new MockServletContext());
      context.register(WaymarkAutoConfiguration.class, JacksonAutoConfiguration.class);
      context.refresh();
      JsonMapper mapper = context.getBean(JsonMapper.class);
      Results results = new Results(Link.parse("/owners?q=a%26b"));
      String json = "{\"next\":\"/owners?q=a%26b\"}";

      assertThat(mapper.writeValueAsString(results)).isEqualTo(json);
      assertThat(mapper.readValue(json, Results.class)).isEqualTo(results);
      assertThatThrownBy(() -> mapper.readValue("{\"next\":\"//other.test\"}", Results.class))
          .isInstanceOf(DatabindException.class);
    }
  }
}
