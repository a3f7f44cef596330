package dev.waymark.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"en_gb", "zh-yue-Hant", "de-CH-1996", "th-TH-u-nu-thai", "und", "iw", "x-a"})
  void whatIsReadCanBeWritten(String tag) {
    Locale locale = Codecs.LOCALE.parse(tag);
    assertThat(Codecs.LOCALE.parse(Codecs.LOCALE.format(locale))).isEqualTo(locale);
  }

  @Test
  void aLocaleThatNoLinkCouldHoldIsNotRead() {
    assertThatThrownBy(() -> Codecs.LOCALE.parse("no-NO-x-lvariant-NY"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("expected a language tag such as en-GB");
  }
}
