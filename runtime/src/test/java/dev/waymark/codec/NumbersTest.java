package dev.waymark.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "100, 100",
    "-0.0, -0",
    "2e-3, 0.002",
    "1e-6, 0.000001",
    "1.5e-7, 1.5e-7",
    "1e20, 100000000000000000000",
    "1e21, 1e21",
    "1e23, 1e23",
    "2e23, 2e23",
    "4.9e-324, 5e-324",
    "0.30000000000000004, 0.30000000000000004",
    "1.7976931348623157e308, 1.7976931348623157e308"
  })
  void writesADoubleAlikeOnEveryJdk(double value, String text) {
    assertThat(Codecs.DOUBLE.format(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1", "16777216, 16777216", "3.4028235e38, 3.4028235e38", "1.4e-45, 1e-45"})
  void writesAFloatWithItsOwnDigits(float value, String text) {
    assertThat(Codecs.FLOAT.format(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9223372036854775808",
        "-9223372036854775809",
        "92233720368547758070",
        "18446744073709551617",
        "",
        "+",
        "--1",
        "1 1"
      })
  void aLongNeverWrapsAround(String text) {
    assertThatThrownBy(() -> Codecs.LONG.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void hugeNumbersAreRefusedInBothDirections() {
    assertThatThrownBy(() -> Codecs.BIG_INTEGER.parse("9".repeat(1001)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Codecs.BIG_INTEGER.format(BigInteger.TEN.pow(1000)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Codecs.BIG_DECIMAL.parse("1e2000"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Codecs.BIG_DECIMAL.format(new BigDecimal("1e-999999999")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRangeComparesExactly() {
    Codec<Double> unit = Codecs.range(Codecs.DOUBLE, 0, 1);
    assertThat(unit.parse("1")).isEqualTo(1.0);
    assertThatThrownBy(() -> unit.parse("1.0000000000000002"))
        .hasMessage("expected a number from 0 up to 1");
    assertThatThrownBy(() -> unit.format(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
  }
}
