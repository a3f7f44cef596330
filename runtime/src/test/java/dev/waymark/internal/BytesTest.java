package dev.waymark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** Compares each search by eight bytes with a loop over characters. */
class BytesTest {
  /** Neighbours of the characters that are searched for, and others with the same low bits. */
  private static final String ALPHABET = "0129/:&%'=<>+,-?@AZ[\\a\0\u0080¦½ÿĦ抹🍵";

  private final Random random = new Random(8);

  private String text(int most) {
    StringBuilder text = new StringBuilder();
    String usual = random.nextBoolean() ? "0123456789" : "abc";
    int rarity = 1 + random.nextInt(12);
    for (int left = random.nextInt(most + 1); left > 0; left--) {
      String from = random.nextInt(rarity) == 0 ? ALPHABET : usual;
      text.append(from.charAt(random.nextInt(from.length())));
    }
    return text.toString();
  }

  private static int first(String text, int from, IntPredicate wanted) {
    int at = from;
    while (at < text.length() && !wanted.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  @Test
  void searchesAgreeWithALoop() {
    for (int i = 0; i < 20_000; i++) {
      String text = text(30);
      byte[] bytes = Bytes.of(text);
      int from = random.nextInt(text.length() + 1);
      int end = from + random.nextInt(text.length() - from + 1);
      String part = text.substring(from, end);

      assertThat(Bytes.stop(bytes, from, '=', ','))
          .as(text)
          .isEqualTo(first(text, from, c -> c == '=' || c < ','));
      assertThat(Bytes.indexOf(bytes, from, text.length(), '&', '='))
          .as(text)
          .isEqualTo(first(text, from, c -> c == '&' || c == '='));
      assertThat(Bytes.lack(bytes, from, end, '?', '['))
          .as(part)
          .isEqualTo(part.chars().noneMatch(c -> c > 0x7F || (c >= '?' && c <= '[')));
      assertThat(Bytes.digits(bytes, from, end))
          .as(part)
          .isEqualTo(part.matches("[0-9]{1,8}") ? Long.parseLong(part) : -1);
    }
  }

  @Test
  void aTableOfWordsAgreesWithAMap() {
    Map<String, Word> words = new HashMap<>();
    Word[] table = Word.none();
    for (int i = 0; i < 20_000; i++) {
      String text = text(20);
      if (i % 4 == 0 && !text.isEmpty() && !words.containsKey(text)) {
        words.put(text, new Word(text, null));
        table = words.get(text).addTo(table, words.size());
      }
      String before = text(9);
      String whole = before + text + text(9);

      Word found =
          Word.find(
              table, whole, Bytes.of(whole), before.length(), before.length() + text.length());

      assertThat(found).as(text).isSameAs(words.get(text));
    }
  }
}
