package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.QueryBinder;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What browsers and people send, under default locales and zones that must make no difference. */
@ParameterizedClass
@CsvSource({"en-US, UTC", "tr-TR, Pacific/Kiritimati", "de-DE, America/St_Johns"})
class ReadingTest {
  private static final Map<String, QueryBinder<?>> BINDERS =
      Map.of(
          "plain", States_PlainBinder.binder(),
          "times", States_TimesBinder.binder(),
          "own", States_OwnBinder.binder(),
          "search", States_SearchBinder.binder());

  private final Locale locale = Locale.getDefault();
  private final TimeZone zone = TimeZone.getDefault();

  ReadingTest(String language, String zoneId) {
    Locale.setDefault(Locale.forLanguageTag(language));
    TimeZone.setDefault(TimeZone.getTimeZone(zoneId));
  }

  @AfterEach
  void restore() {
    Locale.setDefault(locale);
    TimeZone.setDefault(zone);
  }

  private static <T> String clean(QueryBinder<T> binder, String query) {
    return binder.format(binder.parse(query));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '\'',
      textBlock =
          """
      plain => q=a+b => q=a%20b
      plain => q=|{[^é => q=%7C%7B%5B%5E%C3%A9
      plain => q=100% => q=100%25
      plain => q=%3 => q=%253
      plain => q=%zz%41 => q=%25zzA
      plain => q=Al;Bo=1 => q=Al%3BBo%3D1
      plain => q=662E41 => q=662E41
      plain => other=caf%E9&caf%E9=1&q=x => q=x
      plain => ?&&q=x&utm=1&=&[]=&]& => q=x
      plain => page=&id=&price=+&sale=&sort=&size=&ratio => ''
      plain => tag=&tag => tag=&tag=
      plain => page=%202%20 => page=2
      plain => page=%2B02 => page=2
      plain => Page=2&SIZE=3&%49D=00000000-0000-0000-0000-00000000000A => page=2&id=00000000-0000-0000-0000-00000000000a&size=3
      plain => page=2&page=02&+page+=2 => page=2
      plain => sort=NAME_ASC => ''
      plain => sort=+PRICE_ASC => sort=cheap
      plain => sale => sale=true
      plain => sale=on&sale=1&sale=Yes&sale=TRUE => sale=true
      plain => sale=off&sale=0&sale=No&sale=false => ''
      plain => tag[]=a&tag%5B%5D=b&tag[2]=c&tag=d => tag=a&tag=b&tag=c&tag=d
      plain => tag=a%2Cb&tag=c,d => tag=a%2Cb&tag=c%2Cd
      plain => csv=a%2Cb,c&csv=d => csv=a%2Cb,c,d
      plain => size=3&size=1&size=3 => size=1&size=3
      plain => price=1.50&ratio=.5 => price=1.50&ratio=0.5
      plain => price=1e+3&ratio=2E-3 => price=1e3&ratio=0.002
      plain => lang=EN_in => lang=en-IN
      times => at=2024-05-01T10:00:00+02:00 => at=2024-05-01T08:00:00Z
      times => at=2024-05-01+10:00+0200 => at=2024-05-01T08:00:00Z
      times => offset=2024-05-01t10:00+02 => offset=2024-05-01T10:00%2B02:00
      times => local=2024-05-01T10:00&time=09:05:00 => time=09:05&local=2024-05-01T10:00
      times => zoned=2024-05-01T10:00+02:00[Europe/Berlin] => zoned=2024-05-01T10:00%2B02:00%5BEurope/Berlin%5D
      times => zone=+02:00 => zone=%2B02:00
      times => zone=Etc/GMT+2 => zone=Etc/GMT%2B2
      times => duration=pt90m&period=p2w&month=2024-05&year=2024 => month=2024-05&year=2024&duration=PT1H30M&period=P14D
      times => written=1+APRIL+2024 => written=1%20April%202024
      times => seconds=86400&millis=-1 => seconds=86400&millis=-1
      times => between=2024-01-01 => between=2024-01-01..2024-01-01
      times => since=now-1h/h&window=now-15m..now => since=now-1h/h&window=now-15m..now
      times => during=2024-01-01T10:00+02:00.. => during=2024-01-01T08:00:00Z..
      times => window=2024-01-01T10:00+02:00+5m..now => window=2024-01-01T08:00:00Z%2B5m..now
      times => since=NOW+1M/d&window=now-1y/d.. => since=now%2B1M/d&window=now-1y/d..
      own => product=7&slug=&sku=sku-1&span=10..20 => product=7&slug=&sku=sku-1&span=10..20
      own => order=price:desc,name => order=price:desc%2Cname
      search => q=a&p=3&cost.min=1&Attr.Width=2 => q=a&price.min=1&page=3&size=20&attr.Width=2
      """)
  void readsAsTheCleanSpelling(String state, String query, String expected) {
    assertThat(clean(BINDERS.get(state), query)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '\'',
      textBlock =
          """
      plain => q=caf%E9 => q => caf%E9 => UTF-8
      plain => tag=%C3 => tag => %C3 => UTF-8
      plain => q=%ED%A0%80 => q => %ED%A0%80 => UTF-8
      plain => page=1&page=2 => page => 2 => one value
      plain => q=a&q=b => q => b => one value
      plain => sale&sale=no => sale => no => one value
      plain => id=123 => id => 123 => a UUID
      plain => id=1-1-1-1-1 => id => 1-1-1-1-1 => a UUID
      plain => page=1,000 => page => 1,000 => a whole number
      plain => page=99999999999 => page => 99999999999 => to 2147483647
      plain => page=٣ => page => ٣ => a whole number
      plain => page=- => page => - => a whole number
      plain => page=1.0 => page => 1.0 => a whole number
      plain => price=NaN => price => NaN => a number
      plain => price=1e999999999 => price => 1e999999999 => a number
      plain => price=1,5 => price => 1,5 => a number
      plain => ratio=1e999 => ratio => 1e999 => a number
      plain => ratio=0x1p3 => ratio => 0x1p3 => a number
      plain => ratio=1d => ratio => 1d => a number
      plain => sale=maybe => sale => maybe => true or false
      plain => sort=price => sort => price => one of name-asc, cheap
      times => at=2024-05-01T10:00 => at => 2024-05-01T10:00 => with a zone
      times => local=2024-05-01T10:00Z => local => 2024-05-01T10:00Z => no zone
      times => day=03/04/2024 => day => 03/04/2024 => such as 2024-05-01
      times => day=2023-02-29 => day => 2023-02-29 => a date
      times => written=31+April+2024 => written => 31 April 2024 => d MMMM yyyy, such as 23 November 2024
      times => seconds=9223372036854775807 => seconds => 9223372036854775807 => seconds since 1970
      times => between=2024-02-01..2024-01-01 => between => 2024-02-01..2024-01-01 => ends before it starts
      times => since=now-7x => since => now-7x => a unit (s, m, h, d, w, M or y) at index 5
      own => product=0 => product => 0 => from 1 to
      own => slug=a/b => slug => a/b => it has no slash
      own => sku=12 => sku => 12 => a valid sku (it looks like sku-12)
      own => span=10-20 => span => 10-20 => expected ".." at index 2
      own => order=price:up => order => price:up => ":desc" or "," or the end at index 5
      search => q=toolong => q => toolong => 1 to 5 characters
      search => q=a&price.min=-1 => price.min => -1 => a number from 0
      search => q=a&page=1&p=2 => page => 2 => one value
      search => q=a&attr.w=x => attr.w => x => a whole number
      search => q=a&tag=a&tag=b&tag=c => tag => 3 values => 0 to 2 values
      """)
  void namesTheKeyTheValueAndWhatIsExpected(
      String state, String query, String key, String value, String expected) {
    BindingException e =
        catchThrowableOfType(BindingException.class, () -> BINDERS.get(state).parse(query));
    assertThat(e.problems()).hasSize(1);
    BindingProblem problem = e.problems().get(0);
    assertThat(problem.key()).isEqualTo(key);
    assertThat(problem.value()).contains(value);
    assertThat(problem.expected()).contains(expected);
  }
}
