package dev.waymark.internal.binding;

/**
 * Where the value of a pair goes.
 *
 * @param reading that of the whole query, or of one row
 * @param entry the key within a map, and otherwise empty
 */
record Place(Reading reading, int leaf, String entry) implements Comparable<Place> {
  /** Orders the places of one reading, so that a hash table is quick though a client picks keys. */
  @Override
  public int compareTo(Place other) {
    return leaf == other.leaf ? entry.compareTo(other.entry) : Integer.compare(leaf, other.leaf);
  }

  FieldDefinition field() {
    return reading.keys.leaves[leaf].field;
  }

  void accept(String text) {
    reading.accept(leaf, entry, text);
  }

  /** Takes each part between commas, which count against the limit of the whole input. */
  void acceptEach(String text, Reading whole) {
    int from = 0;
    for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', from)) {
      whole.countComma();
      accept(text.substring(from, comma));
      from = comma + 1;
    }
    accept(text.substring(from));
  }

  void reject(String text, String expected) {
    reading.reject(leaf, entry, text, expected);
  }
}
