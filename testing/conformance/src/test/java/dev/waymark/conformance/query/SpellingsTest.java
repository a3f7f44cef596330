package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.uri.Uri;
import java.net.URI;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries as other programs write them, and the types that other frameworks bind. */
class SpellingsTest {
  enum Shirt {
    S,
    M
  }

  record Id(@Range(min = 1) long value) {}

  static final class Slug {
    private final String text;

    Slug(String text) {
      if (text.contains(" ")) {
        throw new IllegalArgumentException("a slug has no spaces");
      }
      this.text = text.toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @QueryState
  record Filter(Optional<String> status, List<String> tags, Map<String, String> attr) {}

  @QueryState
  @SuppressWarnings("ArrayRecordComponent")
  record Query(
      @Param(commaSeparated = true) List<Long> ids,
      @Param(commaSeparated = true) Set<Shirt> shirts,
      @Param(commaSeparated = true) List<Id> owners,
      @Param(commaSeparated = true) List<Duration> waits,
      @Param(commaSeparated = true) List<String> words,
      @Param(aliases = "f") Filter filter,
      Map<String, Integer> count,
      @Size(max = 2) @Range(min = 0) int[] n,
      @Param(commaSeparated = true) Shirt[] sizes,
      Optional<URI> link,
      Optional<Currency> currency,
      Optional<Slug> slug) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      ids=1%2C2 ids=1,2
      ids=1%2c+2,3%2C ids=1,2,3
      shirts=s%2Cm shirts=m,s
      owners=1%2C2 owners=1,2
      waits=PT1S%2CPT2S waits=PT1S,PT2S
      waits=PT0%2C5S waits=PT0.5S
      words=a%2Cb,c words=a%2Cb,c
      filter[status]=open filter.status=open
      F%5BStatus%5D=open filter.status=open
      filter[tags][]=a&filter[tags][1]=b filter.tags=a&filter.tags=b
      filter[attr][Colour]=red&filter.attr[0]=x filter.attr.0=x&filter.attr.Colour=red
      count[a.b]=1&count.c[d]=2 count.a.b=1&count.c%5Bd%5D=2
      count[]=1&filter[other]=x&filter[status=x&ids=1 ids=1
      n=2&n[]=1 n=2&n=1
      sizes=M%2CS sizes=m,s
      link=+https://a.test/b%3Fc link=https://a.test/b%3Fc
      currency=eur currency=EUR
      slug=Tea slug=tea
      """)
  void isReadAsTheCleanSpelling(String sent, String clean) {
    assertThat(SpellingsTest_QueryBinder.format(SpellingsTest_QueryBinder.parse(sent)))
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ids=1%2Cx | got "x"
      filter[status]=a&filter.status=b | filter.status: expected one value
      n=1&n=2&n=3 | n: expected 0 to 2 values
      n=-1 | n: expected a whole number from 0
      link=a+b | link: expected a URI
      currency=ABC | currency: expected a currency code such as EUR
      slug=a+b | slug: expected a valid slug (a slug has no spaces)
      """)
  void isRefusedWithItsCause(String sent, String message) {
    assertThatThrownBy(() -> SpellingsTest_QueryBinder.parse(sent)).hasMessageContaining(message);
  }

  @Test
  void anArrayHasItsValuesOrNone() {
    assertThat(SpellingsTest_QueryBinder.parse("n=2&n=1").n()).containsExactly(2, 1);
    assertThat(SpellingsTest_QueryBinder.parse("").sizes()).isEmpty();
    assertThat(SpellingsTest_QueryBinder.parseOrDefaults("n=x&n=1").n()).containsExactly(1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                SpellingsTest_QueryBinder.format(
                    SpellingsTest_QueryBinder.builder().n(new int[3]).build()));
  }

  @Test
  void mergingReplacesKeysWithBrackets() {
    Query query = SpellingsTest_QueryBinder.parse("filter.status=new");

    assertThat(
            SpellingsTest_QueryBinder.merge(
                Uri.parse("/?filter%5Bstatus%5D=old&x%5By%5D=1"), query))
        .hasToString("/?filter.status=new&x%5By%5D=1");
  }
}
