package dev.waymark.processor.write.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.model.Javadoc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lists all. In order.                     | Lists all.            | In order.
          Takes {@code a. b} too. Or {@code <x>}.  | Takes a. b too.       | Or `<x>`.
          A size, e.g. 3. See {@link Map#get(K)}.  | A size, e.g. 3.       | See `Map.get(K)`.
          A <b>1.5</b> &amp; more<p>One<p>Two      | A 1.5 & more          | One\\n\\nTwo
          A {@literal <i>}. B {@literal <i>}.      | A <i>.                | B &lt;i&gt;.
          X. {@linkplain Map#get(A, B) the map}    | X.                    | the map
          {@return the {@code {id}} asked for}     | Returns the {id} asked for. | ''
          Open {@code never closed                 | Open never closed     | ''
          """)
  void splitsAndConverts(String javadoc, String summary, String details) {
    assertThat(Prose.summary(javadoc)).isEqualTo(summary);
    assertThat(Prose.details(javadoc)).isEqualTo(details.translateEscapes());
  }

  @Test
  void aCodeSampleKeepsItsLinesAndEndsNoComment() {
    Javadoc doc =
        Javadoc.parse("Use:\n <pre>{@code\n @Use\n   a<b\n }</pre>\n @param id the\n key");

    assertThat(Prose.markdown(doc.body())).isEqualTo("Use:\n\n<pre>@Use\n  a&lt;b</pre>");
    assertThat(Prose.markdown(doc.parameter("id"))).isEqualTo("the key");
  }
}
