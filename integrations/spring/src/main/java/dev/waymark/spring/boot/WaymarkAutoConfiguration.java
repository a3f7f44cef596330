package dev.waymark.spring.boot;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Lets a handler of Spring MVC or WebFlux return a {@code Link} as a redirect, and take a {@code
 * QueryState}. It also makes a {@code Link} a string in JSON. Spring Boot finds this class. Exclude
 * it to turn all of that off.
 */
@AutoConfiguration
@ConditionalOnWebApplication
@Import({JsonSupport.class, MvcSupport.class, WebFluxSupport.class})
public final class WaymarkAutoConfiguration {
  /** For Spring Boot. */
  public WaymarkAutoConfiguration() {}

  @Bean
  BadQueryAdvice waymarkBadQueryAdvice() {
    return new BadQueryAdvice();
  }
}
