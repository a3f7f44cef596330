package dev.waymark.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.codec.Codecs;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.query.QueryBinder;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormLimitTest {
  private static final Field<List<String>> CSV = Field.list("csv", Codecs.STRING).commaSeparated();
  private static final QueryBinder<List<String>> BINDER =
      new StateBinder<>(CSV) {
        @Override
        protected List<String> create(Values values) {
          return values.next(CSV);
        }

        @Override
        protected void write(List<String> state, UrlWriter out) {
          out.query(CSV, state);
        }
      };

  private static List<String> read(String form) {
    Request request =
        Request.of(HttpMethod.POST, "/")
            .withBody("application/x-www-form-urlencoded", form)
            .with(Limits.class, Limits.defaults().withQueryPairs(3));
    return new Call(request).form(BINDER);
  }

  @Test
  void commasDoNotGetRoundTheLimitOnPairs() {
    assertThatThrownBy(() -> read("csv=a,b,c,d"))
        .isInstanceOf(HttpException.class)
        .hasMessage("400 The form has more list elements than the limit of 3.");
  }

  @Test
  void onlyCommasThatSeparateCount() {
    assertThat(read("csv=a,b,c%2Cd&other=,,,,")).containsExactly("a", "b", "c,d");
  }
}
