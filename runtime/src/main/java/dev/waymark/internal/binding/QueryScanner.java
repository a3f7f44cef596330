package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Percent;

/**
 * Walks once over a query or form, and hands each value of a known key to a {@link Reading}. Pairs
 * that are spelled as links spell them take a short way; all others take the general one.
 */
final class QueryScanner {
  static final String NOT_UTF_8 = "text that is escaped as UTF-8";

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
      plain &= c != '%' && c != '+' && c != '[' && c > ' ' && c < 0x7F;
    }
    int leaf = plain ? keys.find(query, start, keyEnd) : -1;
    Place place;
    if (leaf >= 0) {
      place = new Place(reading, leaf, "");
    } else {
      String key = plain && !keys.hasPrefixes() ? null : Percent.decode(query, start, keyEnd, true);
      place = key == null ? null : reading.locate(key);
      if (place == null) {
        return;
      }
    }
    FieldDefinition field = place.field();
    if (keyEnd == end) {
      place.accept(field.isSpelledAs(Codecs.BOOLEAN) ? "true" : "");
      return;
    }
    int from = keyEnd + 1;
    for (int i = from; field.commaSeparated && i < end; i++) {
      if (query.charAt(i) == ',') {
        reading.countComma();
        value(place, query, from, i, reading);
        from = i + 1;
      }
    }
    value(place, query, from, end, reading);
  }

  private static void value(Place place, String query, int start, int end, Reading whole) {
    String text = Percent.decode(query, start, end, true);
    if (text == null) {
      place.reject(query.substring(start, end), NOT_UTF_8);
    } else if (place.field().commaFree && text.indexOf(',') >= 0 && !place.field().parses(text)) {
      // The comma of a duration such as PT0,5S is a decimal point.
      place.acceptEach(text, whole);
    } else {
      place.accept(text);
    }
  }
}
