package dev.waymark.internal.binding;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one state or one handler, with nested states spread out into leaves, and a table
 * that finds a leaf by its key without cutting the key out of the query.
 */
public class KeyTable {
  /** A field that is no nested state, under its whole key. */
  record Leaf(FieldDefinition field, String key) {}

  /**
   * The leaf that reads a key.
   *
   * @param rest what follows a map's prefix, or the bracket that opens the number of a row
   */
  record Match(int leaf, String rest) {}

  private record Name(String text, int leaf) {}

  final FieldDefinition[] fields;
  final boolean isFlat;

  /** By leaf, whether its Java value is its one parsed value, with nothing around it. */
  final boolean[] bare;

  private final @Nullable UsualPair[] starts = new UsualPair[32];
  final Leaf[] leaves;
  private final @Nullable Name[] table;
  private final List<Name> prefixes = new ArrayList<>();

  /** The most dots in any name, and so the most brackets that can stand for one. */
  private int depth;

  /** Takes the fields in the order in which their values will be asked for. */
  protected KeyTable(FieldDefinition[] fields) {
    this.fields = fields.clone();
    List<Leaf> found = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    spread(fields, List.of(""), found, names);
    leaves = found.toArray(new Leaf[0]);
    boolean flat = true;
    for (FieldDefinition field : fields) {
      flat &= field.nested == null;
    }
    isFlat = flat;
    bare = new boolean[leaves.length];
    for (int i = leaves.length - 1; i >= 0; i--) {
      bare[i] = leaves[i].field.isBare();
      addStart(i);
    }
    table = new Name[Integer.highestOneBit(names.size() + 1) * 8];
    for (Name name : names) {
      int slot = hash(name.text, 0, name.text.length());
      while (table[slot & (table.length - 1)] != null) {
        slot++;
      }
      table[slot & (table.length - 1)] = name;
    }
  }

  /** The first of {@code outer} is the prefix that is written, and the others are its aliases. */
  private void spread(
      FieldDefinition[] fields, List<String> outer, List<Leaf> found, List<Name> names) {
    for (FieldDefinition field : fields) {
      List<String> spellings = new ArrayList<>();
      for (String prefix : outer) {
        spellings.add(prefix.concat(field.key));
        for (String alias : field.aliases) {
          spellings.add(prefix.concat(alias));
        }
      }
      if (field.nested != null) {
        spread(field.nested.keys.fields, spellings, found, names);
        continue;
      }
      List<Name> index = field.isPrefixed() ? prefixes : names;
      for (String spelling : spellings) {
        index.add(new Name(field.row == null ? spelling : spelling.concat("["), found.size()));
        depth = Math.max(depth, spelling.length() - spelling.replace(".", "").length());
      }
      found.add(new Leaf(field, spellings.get(0)));
    }
  }

  private void addStart(int leaf) {
    FieldDefinition field = leaves[leaf].field;
    if (!field.isRepeatable() && !field.isPrefixed()) {
      String start = Percent.encode(leaves[leaf].key, Percent.QUERY_VALUE).concat("=");
      int slot = start.charAt(0) & 31;
      starts[slot] = new UsualPair(start, leaf, field.codec, starts[slot]);
    }
  }

  /** Returns the pair whose key stands at an index of a query exactly as a link would write it. */
  @Nullable UsualPair pairAt(String query, int index) {
    UsualPair pair = starts[query.charAt(index) & 31];
    while (pair != null && !Ascii.standsAt(query, index, pair.start)) {
      pair = pair.next;
    }
    return pair;
  }

  /** Returns the leaf whose key is this decoded text in any case, or -1. */
  int find(String text, int start, int end) {
    for (int slot = hash(text, start, end); ; slot++) {
      Name name = table[slot & (table.length - 1)];
      if (name == null) {
        return -1;
      }
      if (name.text.length() == end - start && Ascii.matchesAt(text, start, name.text)) {
        return name.leaf;
      }
    }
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
    int leaf = find(key, 0, key.length());
    if (leaf < 0) {
      for (Name prefix : prefixes) {
        if (Ascii.matchesAt(key, 0, prefix.text)) {
          return new Match(prefix.leaf, key.substring(prefix.text.length()));
        }
      }
      String bare = key.strip();
      leaf = find(bare, 0, endBeforeIndex(bare));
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

  /** Three samples tell most keys apart, and bit 5 is all that case changes in ASCII. */
  private static int hash(String text, int start, int end) {
    if (start == end) {
      return 0;
    }
    int ends = (text.charAt(start) | 32) * 31 + (text.charAt(end - 1) | 32);
    return ((ends * 31 + end - start) * 0x9E3779B9) >>> 16;
  }
}
