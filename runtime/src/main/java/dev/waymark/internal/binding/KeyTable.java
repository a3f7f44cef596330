package dev.waymark.internal.binding;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one state or one handler, with nested states spread out into leaves, and a table
 * that finds a leaf by its key without cutting the key out of the query.
 */
public class KeyTable {

  /** The leaf that reads a key. */
  static final class Match {
    final int leaf;

    /** What follows a map's prefix, or the bracket that opens the number of a row. */
    final String rest;

    Match(int leaf, String rest) {
      this.leaf = leaf;
      this.rest = rest;
    }
  }

  final FieldDefinition[] fields;
  final boolean isFlat;

  /** The leaves that need more than their one value or their default: a check, or a wrapper. */
  final int[] demanding;

  /**
   * What the slots of a reading start as: by leaf, its {@code @Default} or null. Past the 64 leaves
   * that a reading has a bit for, only null can tell that nothing was sent.
   */
  final @Nullable Object[] defaults;

  /** Each under the key that links write. */
  final Leaf[] leaves;

  /** The leaves under each key and alias, as it is declared and in lower case. */
  @Nullable Word[] names = Word.none();

  private int nameCount;

  private final List<Leaf> prefixes = new ArrayList<>();

  /** The most dots in any name, and so the most brackets that can stand for one. */
  private int depth;

  /** Takes the fields in the order in which their values will be asked for. */
  protected KeyTable(FieldDefinition[] fields) {
    this.fields = fields.clone();
    List<Leaf> found = new ArrayList<>();
    spread(fields, List.of(""), found);
    leaves = found.toArray(new Leaf[0]);
    boolean flat = true;
    for (FieldDefinition field : fields) {
      flat &= field.nested == null;
    }
    isFlat = flat;
    int[] indexes = new int[leaves.length];
    int count = 0;
    defaults = new Object[leaves.length];
    for (int i = 0; i < leaves.length; i++) {
      FieldDefinition field = leaves[i].field;
      if (field.shape == Shape.DEFAULTED && i < Long.SIZE) {
        defaults[i] = field.fallback;
      } else if (field.shape != Shape.NULLABLE) {
        indexes[count++] = i;
      }
    }
    demanding = Arrays.copyOf(indexes, count);
  }

  /** The first of {@code outer} is the prefix that is written, and the others are its aliases. */
  private void spread(FieldDefinition[] fields, List<String> outer, List<Leaf> found) {
    for (FieldDefinition field : fields) {
      List<String> spellings = new ArrayList<>();
      for (String prefix : outer) {
        spellings.add(prefix.concat(field.key));
        for (String alias : field.aliases) {
          spellings.add(prefix.concat(alias));
        }
      }
      if (field.nested != null) {
        spread(field.nested.keys.fields, spellings, found);
        continue;
      }
      Leaf written = new Leaf(spellings.get(0), found.size(), field);
      found.add(written);
      for (String spelling : spellings) {
        if (field.isPrefixed()) {
          prefixes.add(written.as(field.row == null ? spelling : spelling.concat("[")));
        } else {
          names = written.as(spelling).addTo(names, ++nameCount);
          String lower = Ascii.toLower(spelling);
          if (!lower.equals(spelling)) {
            names = written.as(lower).addTo(names, ++nameCount);
          }
        }
        depth = Math.max(depth, spelling.length() - spelling.replace(".", "").length());
      }
    }
  }

  /** Returns the leaf whose key is the start of this decoded text in lower case; or -1. */
  private int find(String lower, int end) {
    Leaf name = (Leaf) Word.find(names, lower, Bytes.of(lower), 0, end);
    return name == null ? -1 : name.index;
  }

  /** Finds a decoded key in any spelling. {@code a[b]} is read as {@code a.b}. */
  @Nullable Match find(String key) {
    Match match = findDotted(key);
    String spelling = key;
    for (int i = 0; match == null && i < depth; i++) {
      spelling = withDot(spelling);
      if (spelling == null) {
        return null;
      }
      match = findDotted(spelling);
    }
    return match;
  }

  /** Puts a dot in place of the first pair of brackets; null if there is none that holds a name. */
  static @Nullable String withDot(String key) {
    int open = key.indexOf('[');
    int close = key.indexOf(']', open);
    return open < 0 || close <= open + 1
        ? null
        : key.substring(0, open) + '.' + key.substring(open + 1, close) + key.substring(close + 1);
  }

  private @Nullable Match findDotted(String key) {
    String lower = Ascii.toLower(key);
    int leaf = find(lower, lower.length());
    if (leaf < 0) {
      for (Leaf prefix : prefixes) {
        if (Ascii.matchesAt(key, 0, prefix.text)) {
          return new Match(prefix.index, key.substring(prefix.text.length()));
        }
      }
      String bare = lower.strip();
      leaf = find(bare, endBeforeIndex(bare));
    }
    return leaf < 0 ? null : new Match(leaf, "");
  }

  /** A list's key may end with {@code []} or {@code [2]}. */
  private static int endBeforeIndex(String key) {
    if (!key.endsWith("]")) {
      return key.length();
    }
    int open = key.length() - 2;
    while (open >= 0 && Ascii.isDigit(key.charAt(open))) {
      open--;
    }
    return open >= 0 && key.charAt(open) == '[' ? open : key.length();
  }

  /** Returns the field that reads a decoded key, be it in a row, or null. */
  @Nullable FieldDefinition fieldOf(String key) {
    Match match = find(key);
    if (match == null) {
      // A list of states is named without a number, in the problems of its size.
      match = find(key.concat("["));
      return match == null ? null : leaves[match.leaf].field;
    }
    FieldDefinition field = leaves[match.leaf].field;
    String rest = match.rest.substring(match.rest.indexOf(']') + 1);
    rest = rest.startsWith("[") ? withDot(rest) : rest;
    return field.row == null || rest == null || rest.isEmpty()
        ? field
        : field.row.keys.fieldOf(rest.substring(1));
  }

  boolean hasPrefixes() {
    return !prefixes.isEmpty();
  }

  /** Whether an encoded pair has one of these keys. */
  boolean owns(String pair) {
    int equals = pair.indexOf('=');
    String key = Percent.decode(pair, 0, equals < 0 ? pair.length() : equals, true);
    return key != null && find(key) != null;
  }
}
