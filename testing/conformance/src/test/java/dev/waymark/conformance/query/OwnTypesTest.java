package dev.waymark.conformance.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Link;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTypesTest {
  record Cents(long value) {
    static Cents of(long euros) {
      return new Cents(euros * 100);
    }
  }

  record Id(@Range(min = 1) long value) {}

  record Nick(@Length(min = 2) String value) {}

  record Flag(boolean on) {}

  /** It has no {@code equals}, and its text is read back only in lower case. */
  static final class Word {
    private final String text;

    Word(String text) {
      this.text = text;
    }

    static Word parse(String text) {
      return new Word(text.toLowerCase(java.util.Locale.ROOT));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @QueryState
  record State(
      Optional<Cents> price,
      @Range(max = 100) Optional<Id> id,
      @Length(max = 4) Optional<Nick> nick,
      Optional<Flag> sale,
      @Default("tea") Word word,
      Optional<Link> next,
      @DatePattern("uuuu-MM-dd HH:mmXXX") Optional<OffsetDateTime> at,
      @DatePattern("uuuu-MM-dd HH:mm O") Optional<OffsetDateTime> until) {}

  record Grams(long value) {
    Grams(Number kilos) {
      this(kilos.longValue() * 1000);
    }
  }

  @QueryState
  record Parcel(int count, Grams weight) {
    Parcel(Integer dozens, Grams weight) {
      this(dozens * 12, weight);
    }
  }

  record Note(String title) {}

  @WebApp(routes = Notes.class)
  static final class Notes {
    @Route(value = "/", method = HttpMethod.POST)
    int add(@Body Note note) {
      return note.title().length();
    }
  }

  @Test
  void aValueThatItsFactoryWouldChangeIsRefused() {
    State empty = OwnTypesTest_StateBinder.parse("");
    State cents = OwnTypesTest_StateBinder.builder(empty).price(Optional.of(new Cents(5))).build();
    assertThatThrownBy(() -> OwnTypesTest_StateBinder.format(cents))
        .hasMessage("cannot write price: its factory would read \"5\" back as \"500\"");
    State word = OwnTypesTest_StateBinder.builder(empty).word(new Word("Cup")).build();
    assertThatThrownBy(() -> OwnTypesTest_StateBinder.format(word))
        .hasMessage("cannot write word: its factory would read \"Cup\" back as \"cup\"");
  }

  @ParameterizedTest
  @CsvSource({
    "word=tea, ''",
    "word=cup&word=CUP, word=cup",
    "sale, sale=true",
    "id=100&nick=ab, id=100&nick=ab",
    "next=/a%3Fb, next=/a%3Fb",
    "at=2024-05-01+10:00+02:00, at=2024-05-01%2010:00%2B02:00",
    "until=2024-05-01+10:00+GMT+2, until=2024-05-01%2010:00%20GMT%2B2"
  })
  void isReadAndWrittenAs(String query, String written) {
    assertThat(OwnTypesTest_StateBinder.format(OwnTypesTest_StateBinder.parse(query)))
        .isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id=0",
        "id=101",
        "nick=a",
        "nick=abcde",
        "word=a&word=b",
        "next=//other.test",
        "at=2024-05-01+10:00+x"
      })
  void isRefused(String query) {
    assertThatThrownBy(() -> OwnTypesTest_StateBinder.parse(query))
        .isInstanceOf(BindingException.class);
  }

  @Test
  void aJsonBodyThatLacksAComponentNeverReachesItsHandler() {
    Response response =
        OwnTypesTest_NotesRouter.builder()
            .build()
            .handle(Request.of(HttpMethod.POST, "/").withBody("application/json", "{}"));
    assertThat(response.status()).isEqualTo(400);
    assertThat(response.bodyText()).contains("title: expected a string, but it is missing");
  }

  @Test
  void anOverloadThatTakesTheBoxIsNotCalled() {
    Parcel parcel = new Parcel(2, new Grams(250));
    assertThat(OwnTypesTest_ParcelBinder.parse("count=2&weight=250")).isEqualTo(parcel);
    assertThat(OwnTypesTest_ParcelBinder.builder(parcel).build()).isEqualTo(parcel);
  }
}
