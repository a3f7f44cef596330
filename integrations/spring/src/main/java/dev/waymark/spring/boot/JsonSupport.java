package dev.waymark.spring.boot;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.waymark.routing.Link;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes a link a string in JSON. Jackson would see a bean with no properties, and write "{}". */
@Configuration(proxyBeanMethods = false)
final class JsonSupport {
  /** Both Jacksons read these annotations as if they stood on {@link Link}. */
  abstract static class LinkAsText {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Link parse(String text) {
      return Link.parse(text);
    }

    @JsonValue
    @Override
    public abstract String toString();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
  static final class Jackson3 {
    @Bean
    tools.jackson.databind.JacksonModule waymarkJackson3Module() {
      return new tools.jackson.databind.module.SimpleModule("waymark-spring")
          .setMixInAnnotation(Link.class, LinkAsText.class);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "com.fasterxml.jackson.databind.Module")
  static final class Jackson2 {
    @Bean
    com.fasterxml.jackson.databind.Module waymarkJackson2Module() {
      return new com.fasterxml.jackson.databind.module.SimpleModule("waymark-spring")
          .setMixInAnnotation(Link.class, LinkAsText.class);
    }
  }
}
