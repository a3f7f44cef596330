package dev.waymark.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.internal.Percent;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UrlWriterTest {
  @Test
  void aNumberIsWrittenAsTheJdkWritesIt() {
    Random random = new Random(1);
    LongStream anyLength =
        LongStream.generate(() -> random.nextLong() >> random.nextInt(64)).limit(100_000);
    LongStream edges =
        LongStream.of(
            9_999_999, 10_000_000, 99_999_999, 100_000_000, Long.MIN_VALUE, Long.MAX_VALUE);
    LongStream all =
        LongStream.concat(
            LongStream.rangeClosed(-10, 100_010), LongStream.concat(anyLength, edges));

    assertThat(all.filter(n -> !new UrlWriter(1).literal("/").path(n).toString().equals("/" + n)))
        .isEmpty();
  }

  @Test
  void eachCharacterIsEscapedAsUtf8BeforeAndAfterAWideOne() {
    IntStream all =
        IntStream.concat(
            IntStream.range(1, 0xD800), IntStream.iterate(0x10FFFF, c -> c > 0xDFFF, c -> c - 97));

    assertThat(
            all.filter(c -> !isWrittenWell(Character.toString(c) + "茶" + Character.toString(c), 0)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", " ", "é", "ч", "茶", "🍵"})
  void theBufferGrowsWhereverItRunsOut(String character) {
    IntStream cases = IntStream.range(0, 60 * 60);

    assertThat(cases.filter(n -> !isWrittenWell(character.repeat(1 + n / 60), n % 60))).isEmpty();
  }

  private static boolean isWrittenWell(String value, int before) {
    String start = "/".repeat(before);
    String written =
        new UrlWriter(0)
            .literal(start)
            .path("p", value)
            .pair("?q=", "q", value)
            .pair("&n=", 7)
            .toString();
    return written.equals(
        start
            + Percent.encode(value, Percent.PATH_VALUE)
            + "?q="
            + Percent.encode(value, Percent.QUERY_VALUE)
            + "&n=7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\uD83C", "a\uDF75", "a\uDF75\uD83C", "茶\uD83Cb"})
  void aLoneSurrogateIsRefusedWithItsPlace(String value) {
    assertThatThrownBy(() -> new UrlWriter(0).pair("?q=", "q", value))
        .hasMessage("cannot write q: it has a lone surrogate at index 1");
  }

  @Test
  void onlyAQueryValueCanHoldNul() {
    assertThat(new UrlWriter(0).pair("?q=", "q", "a\0b")).hasToString("?q=a%00b");
    assertThatThrownBy(() -> new UrlWriter(0).path("p", "a\0b"))
        .hasMessage("cannot write p: a path value cannot hold NUL");
  }
}
