package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Word;

/**
 * Walks once over a query or form, and hands each value of a known key to a {@link Reading}. It
 * cuts out and decodes only what it must: keys, whole numbers and constants are read where they
 * stand.
 */
final class QueryScanner {
  static final String NOT_UTF_8 = "text that is escaped as UTF-8";

  private final String query;
  private final byte[] bytes;
  private final int length;
  private final Reading whole;

  QueryScanner(String query, Reading whole) {
    this.query = query;
    this.bytes = Bytes.of(query);
    this.length = query.length();
    this.whole = whole;
  }

  void scan() {
    for (int at = query.startsWith("?") ? 1 : 0; at < length; at++) {
      // All of % & + stand below the comma.
      int keyEnd = Bytes.stop(bytes, at, '=', ',');
      boolean plain = keyEnd < length && bytes[keyEnd] == '=';
      Leaf leaf = plain ? (Leaf) Word.find(whole.keys.names, query, bytes, at, keyEnd) : null;
      if (leaf != null) {
        at = values(keyEnd + 1, whole, leaf, "");
      } else if (plain && !whole.keys.hasPrefixes() && Bytes.lack(bytes, at, keyEnd, '?', '[')) {
        // With no capital and no bracket, the key has no other spelling that could be known.
        at = Bytes.indexOf(bytes, keyEnd, length, '&', '&');
      } else {
        at = locate(at);
      }
    }
  }

  /** Reads a pair whose key is not spelled as it is declared, if it is known. Returns its end. */
  private int locate(int start) {
    int keyEnd = Bytes.indexOf(bytes, start, length, '&', '=');
    String key = Percent.decode(query, start, keyEnd, true);
    Place place = key == null ? null : whole.locate(key);
    if (place == null) {
      return Bytes.indexOf(bytes, keyEnd, length, '&', '&');
    } else if (keyEnd == length || bytes[keyEnd] == '&') {
      place.accept(place.field().isSpelledAs(Codecs.BOOLEAN) ? "true" : "");
      return keyEnd;
    }
    return values(
        keyEnd + 1, place.reading(), place.reading().keys.leaves[place.leaf()], place.entry());
  }

  /** Reads the value of a pair, or its comma-separated ones. Returns the end of the pair. */
  private int values(int start, Reading into, Leaf leaf, String entry) {
    int end = value(start, into, leaf, entry);
    while (leaf.separator == ',' && end < length && bytes[end] == ',') {
      whole.countComma();
      end = value(end + 1, into, leaf, entry);
    }
    return end;
  }

  private int value(int start, Reading into, Leaf leaf, String entry) {
    int end = Bytes.stop(bytes, start, '&', '-');
    if (end < length && bytes[end] != '&' && bytes[end] != leaf.separator) {
      return escaped(
          start, Bytes.indexOf(bytes, end, length, '&', leaf.separator), into, leaf, entry);
    }
    Object value = leaf.read(query, bytes, start, end);
    if (value == null || !into.offer(leaf, value)) {
      into.accept(leaf.index, entry, query.substring(start, end));
    }
    return end;
  }

  private int escaped(int start, int end, Reading into, Leaf leaf, String entry) {
    String text = Percent.decode(query, start, end, true);
    if (text == null) {
      into.reject(leaf.index, entry, query.substring(start, end), NOT_UTF_8);
    } else if (leaf.field.commaFree && text.indexOf(',') >= 0 && !leaf.field.parses(text)) {
      // The comma of a duration such as PT0,5S is a decimal point.
      new Place(into, leaf.index, entry).acceptEach(text, whole);
    } else if (!leaf.isText || !into.offer(leaf, text)) {
      into.accept(leaf.index, entry, text);
    }
    return end;
  }
}
