package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Ascii;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of one list of states while they are read. A number only orders them. */
final class Rows {
  /** This many digits cannot overflow, and take in the timestamps that scripts number rows by. */
  private static final int MAX_DIGITS = 18;

  final SortedMap<Long, Reading> byNumber = new TreeMap<>();
  boolean hasBadNumber;
  private final Reading owner;
  private final int leaf;

  Rows(Reading owner, int leaf) {
    this.owner = owner;
    this.leaf = leaf;
  }

  /**
   * Returns the place of a key within its row, given what follows the opening bracket. A key that
   * ends with the number has no place, and stands for a row whose values are all defaults.
   */
  @Nullable Place locate(String rest) {
    int end = 0;
    while (end < rest.length() && Ascii.isDigit(rest.charAt(end))) {
      end++;
    }
    if (end == 0 || end > MAX_DIGITS || !rest.startsWith("]", end)) {
      hasBadNumber = true;
      owner.rejectRowNumber(leaf, "[" + rest);
      return null;
    }
    KeyTable keys = requireNonNull(owner.keys.leaves[leaf].field.row).keys;
    String key = rest.substring(end + 1);
    key = key.startsWith("[") ? KeyTable.withDot(key) : key;
    if (key == null
        || !(key.isEmpty() || (key.startsWith(".") && keys.find(key.substring(1)) != null))) {
      return null;
    }
    long number = Long.parseLong(rest, 0, end, 10);
    Reading row = byNumber.get(number);
    if (row == null) {
      row = owner.forRow(keys);
      byNumber.put(number, row);
    }
    return key.isEmpty() ? null : row.locate(key.substring(1));
  }
}
