package dev.waymark.internal;

import org.jspecify.annotations.Nullable;

/**
 * An entry of a hash table that is searched by a part of a text, without cutting that part out. A
 * word is known by its length and its first and last eight {@link Bytes}, which for most words is
 * all of it. A subclass can take the place of the value, so that a search ends one load sooner.
 */
public class Word {
  private static final @Nullable Word[] NONE = new Word[1];

  public final String text;
  public final @Nullable Object value;
  private final int length;
  private final long head;
  private final long tail;

  /** Whether no other text has its length, head and tail. */
  private final boolean certain;

  public Word(String text, @Nullable Object value) {
    this.value = value;
    byte[] bytes = Bytes.of(text);
    this.text = text;
    length = text.length();
    head = head(bytes, 0, length);
    tail = length > 8 ? Bytes.get(bytes, length - 8) : 0;
    certain = length <= 16 && Bytes.indexOf(bytes, 0, length, '?', '?') == length;
  }

  /** Returns the table with no word, which adding one leaves as it is. */
  public static @Nullable Word[] none() {
    return NONE;
  }

  /**
   * Returns a table with this word added, as its {@code size}-th. Tables are open-addressed, and at
   * most an eighth full, since each collision is a branch that the processor guesses wrong.
   */
  public final @Nullable Word[] addTo(@Nullable Word[] table, int size) {
    @Nullable Word[] roomy = table;
    if (size * 8 > table.length) {
      roomy = new Word[Integer.highestOneBit(size) * 16];
      for (Word word : table) {
        if (word != null) {
          word.addTo(roomy, 0);
        }
      }
    }
    int slot = hash(head, tail);
    while (roomy[slot & (roomy.length - 1)] != null) {
      slot++;
    }
    roomy[slot & (roomy.length - 1)] = this;
    return roomy;
  }

  /** Returns the word between two indexes of a text, which is given also as its bytes. */
  public static @Nullable Word find(
      @Nullable Word[] table, String text, byte[] bytes, int start, int end) {
    int length = end - start;
    long head = head(bytes, start, length);
    long tail = length > 8 ? Bytes.get(bytes, end - 8) : 0;
    for (int slot = hash(head, tail); ; slot++) {
      Word word = table[slot & (table.length - 1)];
      if (word == null
          || (((word.head ^ head) | (word.tail ^ tail) | (word.length ^ length)) == 0
              && (word.certain || text.startsWith(word.text, start)))) {
        return word;
      }
    }
  }

  /** The shift drops what follows a short word. The empty one is found only where the text ends. */
  private static long head(byte[] bytes, int start, int length) {
    return Bytes.get(bytes, start) << (length > 8 ? 0 : -8 * length);
  }

  private static int hash(long head, long tail) {
    return (int) Long.reverseBytes((head + (head >>> 32) + tail) * 0x9E3779B97F4A7C15L);
  }
}
