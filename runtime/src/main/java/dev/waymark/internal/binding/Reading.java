package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.http.HttpException;
import dev.waymark.http.Upload;
import dev.waymark.internal.Narrowing;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Unexpected;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One binding. Each value is parsed into its leaf's slot as the single pass meets it; then an
 * {@link Assembly} makes the fields' values of the slots. Every problem on the way is collected.
 */
public final class Reading {
  /** Fills the slot of a key that had a bad value, so that it is not reported as missing too. */
  static final Object BAD = new Object();

  /** Bounds the answer to a query that is made of thousands of bad values. */
  private static final int MAX_PROBLEMS = 100;

  final KeyTable keys;
  final Source source;
  final boolean lenient;
  final @Nullable Object[] slots;

  /** A bit for each of the first 64 leaves whose slot holds what was sent, and not its default. */
  private long given;

  private @Nullable List<BindingProblem> problems;
  boolean unreadable;
  boolean rejected;
  @Nullable Throwable cause;
  private int maxCommas = Integer.MAX_VALUE;
  private int commas;

  Reading(KeyTable keys, Source source, boolean lenient) {
    this.keys = keys;
    this.source = source;
    this.lenient = lenient;
    this.slots = keys.defaults.clone();
  }

  public List<BindingProblem> problems() {
    return problems == null ? List.of() : problems;
  }

  /** Returns the problems, of which there is at least one, with what a constructor threw. */
  public BindingException exception() {
    BindingException exception =
        unreadable ? new BindingException(problems()) : BindingException.invalid(problems());
    exception.initCause(cause);
    return exception;
  }

  Reading scan(String query) {
    QueryScanner.scan(query, this);
    return this;
  }

  /** Bounds the elements of comma-separated lists, of which a form's one pair can hold millions. */
  Reading limitingElements(int limit) {
    maxCommas = limit;
    return this;
  }

  void countComma() {
    if (++commas >= maxCommas) {
      throw new HttpException(
          400, "The form has more list elements than the limit of " + maxCommas + ".");
    }
  }

  /** Returns where the value of a decoded key goes, or null if nowhere. */
  @Nullable Place locate(String key) {
    KeyTable.Match match = keys.find(key);
    if (match == null) {
      return null;
    }
    return keys.leaves[match.leaf].field.row == null
        ? new Place(this, match.leaf, match.rest)
        : rows(match.leaf).locate(match.rest);
  }

  Rows rows(int leaf) {
    Rows rows = (Rows) slots[leaf];
    if (rows == null) {
      rows = new Rows(this, leaf);
      slots[leaf] = rows;
    }
    return rows;
  }

  Reading forRow(KeyTable columns) {
    return new Reading(columns, source, lenient);
  }

  void rejectRowNumber(int leaf, String text) {
    if (!lenient) {
      unreadable = true;
      report(keys.leaves[leaf].text, text, "the number of a row, as in [0]");
    }
  }

  /** Takes a parsed value, unless it is a map's, or the second for a leaf that takes one. */
  boolean offer(Leaf leaf, Object value) {
    if (leaf.repeatable) {
      elements(leaf.index).add(value);
    } else if (isGiven(leaf.index) || leaf.field.shape == Shape.MAP) {
      return false;
    } else {
      set(leaf.index, value);
    }
    return true;
  }

  private void set(int leaf, Object value) {
    slots[leaf] = value;
    given |= leaf < Long.SIZE ? 1L << leaf : 0;
  }

  private boolean isGiven(int leaf) {
    return leaf < Long.SIZE ? (given >>> leaf & 1) != 0 : slots[leaf] != null;
  }

  /** Takes one decoded value. {@code entry} is its key within a map, and otherwise empty. */
  void accept(int leaf, String entry, String text) {
    FieldDefinition field = keys.leaves[leaf].field;
    if (field.codec.isAbsent(text)) {
      return;
    }
    Object value;
    try {
      value = requireNonNull(field.codec.parse(text));
    } catch (RuntimeException e) {
      boolean read = field.codec instanceof Narrowing narrowing && narrowing.canRead(text);
      reject(leaf, entry, text, expectation(field.codec, e), read);
      return;
    }
    put(leaf, entry, text, value);
  }

  void acceptFile(int leaf, String entry, Upload file) {
    if (keys.leaves[leaf].field.isFile()) {
      put(leaf, entry, file.fileName(), file);
    } else {
      reject(leaf, entry, file.fileName(), "text, not a file");
    }
  }

  private void put(int leaf, String entry, String text, Object value) {
    FieldDefinition field = keys.leaves[leaf].field;
    Object earlier;
    if (field.isRepeatable()) {
      elements(leaf).add(value);
      return;
    } else if (field.shape == Shape.MAP) {
      earlier = entries(leaf).putIfAbsent(entry, value);
    } else {
      earlier = isGiven(leaf) ? slots[leaf] : null;
      set(leaf, earlier == null ? value : earlier);
    }
    if (earlier != null && earlier != BAD && !isSame(field.codec, earlier, value)) {
      if (source == Source.BODY && field.shape != Shape.MAP && isTicked(field, earlier, value)) {
        slots[leaf] = value;
      } else {
        reject(leaf, entry, text, "one value, not several that differ");
      }
    }
  }

  /** An unticked box sends nothing, so a page may put a hidden {@code false} before it. */
  private static boolean isTicked(FieldDefinition field, Object earlier, Object value) {
    return field.isCheckbox()
        && field.codec.format(earlier).equals("false")
        && field.codec.format(value).equals("true");
  }

  /** A user's type may have no {@code equals}. */
  private static boolean isSame(Codec<Object> codec, Object one, Object other) {
    try {
      return one.equals(other) || codec.format(one).equals(codec.format(other));
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** Only the message of an {@link IllegalArgumentException} is meant for clients. */
  private static String expectation(Codec<?> codec, RuntimeException e) {
    String message = e.getMessage();
    boolean addsNothing = e instanceof Unexpected || e instanceof NumberFormatException;
    return e instanceof IllegalArgumentException && !addsNothing && message != null
        ? codec.expected() + " (" + Quoting.shorten(message, 200) + ")"
        : codec.expected();
  }

  void reject(int leaf, String entry, String text, String expected) {
    reject(leaf, entry, text, expected, false);
  }

  private void reject(int leaf, String entry, String text, String expected, boolean read) {
    rejected = true;
    FieldDefinition field = keys.leaves[leaf].field;
    if (field.shape == Shape.MAP) {
      entries(leaf).put(entry, BAD);
    } else if (field.isRepeatable()) {
      elements(leaf).add(BAD);
    } else {
      set(leaf, BAD);
    }
    if (!lenient || field.shape == Shape.REQUIRED) {
      unreadable |= !read;
      report(keys.leaves[leaf].text + entry, text, expected);
    }
  }

  void report(String key, @Nullable String value, String expected) {
    Optional<String> shown = Optional.ofNullable(value).map(text -> Quoting.shorten(text, 200));
    report(new BindingProblem(source, Quoting.shorten(key, 200), shown, expected));
  }

  void report(BindingProblem problem) {
    if (problems == null) {
      problems = new ArrayList<>();
    }
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(problem);
    }
  }

  @SuppressWarnings("unchecked") // The slot of a list or set only ever holds this list.
  List<Object> elements(int leaf) {
    List<Object> elements = (List<Object>) slots[leaf];
    if (elements == null) {
      elements = new ArrayList<>(4);
      slots[leaf] = elements;
    }
    return elements;
  }

  @SuppressWarnings("unchecked") // The slot of a map only ever holds this map.
  Map<String, Object> entries(int leaf) {
    Map<String, Object> entries = (Map<String, Object>) slots[leaf];
    if (entries == null) {
      entries = new LinkedHashMap<>();
      slots[leaf] = entries;
    }
    return entries;
  }

  /** Returns the values of the outermost fields. They are usable only if there is no problem. */
  public @Nullable Object[] values() {
    return new Assembly(this).values(keys, "");
  }

  /** Returns the state, or null once a problem is reported. */
  public <T> @Nullable T state(StateDefinition<T> binder) {
    return new Assembly(this).state(binder, "");
  }
}
