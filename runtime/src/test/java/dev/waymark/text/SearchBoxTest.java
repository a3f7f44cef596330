package dev.waymark.text;

import static dev.waymark.text.Matchers.anyOf;
import static dev.waymark.text.Matchers.character;
import static dev.waymark.text.Matchers.identifierExcept;
import static dev.waymark.text.Matchers.keyword;
import static dev.waymark.text.Matchers.number;
import static dev.waymark.text.Matchers.quoted;
import static dev.waymark.text.Matchers.recursive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grammar of the manual's search box, with text in place of its records. */
class SearchBoxTest {
  private static final TextMatcher<String> WORD = identifierExcept("and", "or").token();
  private static final TextMatcher<String> VALUE =
      number().map(Object::toString).or(quoted('"')).or(WORD).describedAs("a value").token();
  private static final TextMatcher<String> TERM =
      WORD.then(anyOf(":<>"), String::concat).then(VALUE, String::concat);
  private static final TextMatcher<String> FILTER =
      recursive(
          self -> {
            TextMatcher<String> group =
                character('(').then(self).followedBy(character(')')).token();
            return joined(joined(TERM.or(group), "and"), "or");
          });

  private static TextMatcher<String> joined(TextMatcher<String> part, String word) {
    return part.separatedBy(keyword(word))
        .map(parts -> parts.size() == 1 ? parts.get(0) : word + parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          status:open and (tag:"green tea" or price<10) | and[status:open, or[tag:green tea, price<10]]
          a:1 or b:2 and c:3                            | or[a:1, and[b:2, c:3]]
          ' ( order : android )or(a>1e3) '              | or[order:android, a>1E+3]
          """)
  void readsASearch(String text, String tree) {
    assertThat(FILTER.parse(text)).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          status:open order:1 | expected "and" or "or" or the end at index 12
          status: and a:1     | expected a value at index 8
          a:1 and or          | expected a name or "(" at index 8
          (a:1                | expected "and" or "or" or ")" at index 4
          """)
  void saysWhereASearchGoesWrong(String text, String message) {
    assertThatThrownBy(() -> FILTER.parse(text)).hasMessage(message);
  }
}
