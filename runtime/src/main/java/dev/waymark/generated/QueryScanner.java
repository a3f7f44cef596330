package dev.waymark.generated;

import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.generated.Keys.Start;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Walks once over a query or form, and hands each value of a known key to a {@link Reading}. Pairs
 * that are spelled as links spell them take a short way; all others take the general one.
 */
final class QueryScanner {
  private QueryScanner() {}

  static void scan(String query, Keys keys, Reading reading) {
    int length = query.length();
    int at = length > 0 && query.charAt(0) == '?' ? 1 : 0;
    while (at < length) {
      Start start = keys.startAt(query, at);
      int from = start == null ? at : at + start.text().length;
      int end = from;
      boolean plain = true;
      for (; end < length; end++) {
        char c = query.charAt(end);
        if (c <= '+') {
          if (c == '&') {
            break;
          }
          plain &= c != '%' && c != '+';
        }
      }
      if (start == null) {
        anyPair(query, at, end, keys, reading);
      } else {
        Object value = quickly(start, query, from, end, plain);
        if (value == null || !reading.offer(start.leaf(), value)) {
          value(start.leaf(), "", query, from, end, reading);
        }
      }
      at = end + 1;
    }
  }

  private static @Nullable Object quickly(
      Start start, String query, int from, int end, boolean plain) {
    if (start.isString()) {
      return plain ? query.substring(from, end) : Percent.decode(query, from, end, true);
    }
    Shortcut shortcut = start.shortcut();
    return plain && shortcut != null ? shortcut.parseAt(query, from, end) : null;
  }

  private static void anyPair(String query, int start, int end, Keys keys, Reading reading) {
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
      entry = keys.leaves[leaf].field().shape == Field.Shape.MAP ? keys.entryOf(key) : "";
    }
    Field<?> field = keys.leaves[leaf].field();
    if (keyEnd == end) {
      Codec<?> codec = field.codec;
      reading.accept(leaf, entry, codec == Codecs.BOOLEAN ? "true" : "");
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
