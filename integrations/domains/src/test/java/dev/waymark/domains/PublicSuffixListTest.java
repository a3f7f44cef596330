package dev.waymark.domains;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.cors.CorsPolicy;
import org.junit.jupiter.api.Test;

class PublicSuffixListTest {
  @Test
  void aCorsPolicyFindsTheListAndRefusesAPublicSuffix() {
    assertThatThrownBy(() -> CorsPolicy.builder().origins("https://*.github.io"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("public suffix github.io");
  }

  @Test
  void aDomainUnderThatSuffixIsAllowed() {
    assertThatCode(() -> CorsPolicy.builder().origins("https://*.me.github.io").build())
        .doesNotThrowAnyException();
  }
}
