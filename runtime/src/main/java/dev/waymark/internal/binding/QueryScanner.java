package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Percent;

/**
 * Walks once over a query or form, and hands each value of a known key to a {@link Reading}. Pairs
 * that are spelled as links spell them take a short way; all others take the general one.
 */
final class QueryScanner {
  private QueryScanner() {}

  static void scan(String query, KeyTable keys, Reading reading) {
    int length = query.length();
    int at = length > 0 && query.charAt(0) == '?' ? 1 : 0;
    while (at < length) {
      UsualPair usual = keys.pairAt(query, at);
      int end = usual == null ? -1 : usual.read(query, at + usual.start.length, reading);
      if (end < 0) {
        end = query.indexOf('&', at);
        end = end < 0 ? length : end;
        anyPair(query, at, end, keys, reading);
      }
      at = end + 1;
    }
  }

  private static void anyPair(String query, int start, int end, KeyTable keys, Reading reading) {
    int keyEnd = start;
    boolean plain = true;
    for (; keyEnd < end && query.charAt(keyEnd) != '='; keyEnd++) {
      char c = query.charAt(keyEnd);
      plain &= c != '%' && c != '+' && c != ']' && c > ' ' && c < 0x7F;
    }
    int leaf = plain ? keys.find(query, start, keyEnd) : -1;
    String entry = "";
    if (leaf < 0) {
      String key = plain && !keys.hasMaps() ? null : Percent.decode(query, start, keyEnd, true);
      leaf = key == null ? -1 : keys.find(key);
      if (key == null || leaf < 0) {
        return;
      }
      entry = keys.leaves[leaf].field().shape == Shape.MAP ? keys.entryOf(key) : "";
    }
    FieldDefinition field = keys.leaves[leaf].field();
    if (keyEnd == end) {
      // A record that wraps a boolean has another codec, which expects the same.
      boolean flag = field.codec.expected().equals(Codecs.BOOLEAN.expected());
      reading.accept(leaf, entry, flag ? "true" : "");
      return;
    }
    int from = keyEnd + 1;
    for (int i = from; field.commaSeparated && i < end; i++) {
      if (query.charAt(i) == ',') {
        reading.countComma();
        value(leaf, entry, query, from, i, reading);
        from = i + 1;
      }
    }
    value(leaf, entry, query, from, end, reading);
  }

  private static void value(
      int leaf, String entry, String query, int start, int end, Reading reading) {
    String text = Percent.decode(query, start, end, true);
    if (text == null) {
      reading.reject(leaf, entry, query.substring(start, end), "text that is escaped as UTF-8");
    } else {
      reading.accept(leaf, entry, text);
    }
  }
}
