package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * Walks once over a query or form, and hands each value of a known key to a {@link Reading}. It
 * cuts out and decodes only what it must: keys, whole numbers and constants are read where they
 * stand.
 */
final class QueryScanner {

  private QueryScanner() {}

  /** Pairs and values are read in one method, since a call for each value costs a tenth. */
  static void scan(String query, Reading whole) {
    byte[] bytes = Bytes.of(query);
    int length = query.length();
    KeyTable keys = whole.keys;
    for (int at = query.startsWith("?") ? 1 : 0; at < length; at++) {
      // All of % & + stand below the comma.
      int keyEnd = Bytes.stop(bytes, at, '=', ',');
      boolean plain = keyEnd < length && bytes[keyEnd] == '=';
      Leaf leaf = plain ? (Leaf) Word.find(keys.names, query, bytes, at, keyEnd) : null;
      Reading into = whole;
      String entry = "";
      if (leaf == null) {
        Place place = null;
        // With no capital and no bracket, a key has no other spelling that could be known.
        if (!plain || keys.hasPrefixes() || !Bytes.lack(bytes, at, keyEnd, '?', '[')) {
          keyEnd = Bytes.indexOf(bytes, at, length, '&', '=');
          place = locate(query, at, keyEnd, whole);
        }
        if (place == null) {
          at = Bytes.indexOf(bytes, keyEnd, length, '&', '&');
          continue;
        }
        into = place.reading();
        leaf = into.keys.leaves[place.leaf()];
        entry = place.entry();
      }
      for (at = keyEnd; ; whole.countComma()) {
        int start = at + 1;
        at = Bytes.stop(bytes, start, '&', '-');
        if (at < length && bytes[at] != '&' && bytes[at] != leaf.separator) {
          at = Bytes.indexOf(bytes, at, length, '&', leaf.separator);
          escaped(query, start, at, whole, into, leaf, entry);
        } else if (at > start || !leaf.field.blankIsAbsent) {
          Object value = leaf.field.read(query, bytes, start, at);
          if (value == null || !into.offer(leaf, value)) {
            into.accept(leaf.index, entry, query.substring(start, at));
          }
        }
        if (leaf.separator == '&' || at == length || bytes[at] == '&') {
          break;
        }
      }
    }
  }

  /**
   * Finds a key that is not spelled as it is declared. Returns where its value goes; null if the
   * key is unknown, or has no value and so is read already.
   */
  private static @Nullable Place locate(String query, int start, int end, Reading whole) {
    String key = Percent.decode(query, start, end, true);
    Place place = key == null ? null : whole.locate(key);
    if (place == null || query.startsWith("=", end)) {
      return place;
    }
    place.accept(place.field().isSpelledAs(Codecs.BOOLEAN) ? "true" : "");
    return null;
  }

  private static void escaped(
      String query, int start, int end, Reading whole, Reading into, Leaf leaf, String entry) {
    String text = Percent.decode(query, start, end, true);
    if (text == null) {
      into.reject(leaf.index, entry, query.substring(start, end), "text that is escaped as UTF-8");
    } else if (leaf.field.commaFree && text.indexOf(',') >= 0 && !leaf.field.parses(text)) {
      // The comma of a duration such as PT0,5S is a decimal point.
      new Place(into, leaf.index, entry).acceptEach(text, whole);
    } else if (!leaf.field.isText || !into.offer(leaf, text)) {
      into.accept(leaf.index, entry, text);
    }
  }
}
