package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.http.HttpException;
import dev.waymark.http.Upload;
import dev.waymark.internal.Narrowing;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Unexpected;
import dev.waymark.internal.binding.KeyTable.Leaf;
import dev.waymark.internal.validation.Constraints;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One binding. Each value is parsed into its leaf's slot as the single pass meets it; then the
 * slots become the fields' values. Every problem on the way is collected.
 */
public final class Reading {
  /** Fills the slot of a key that had a bad value, so that it is not reported as missing too. */
  private static final Object BAD = new Object();

  /** Bounds the answer to a query that is made of thousands of bad values. */
  private static final int MAX_PROBLEMS = 100;

  final KeyTable keys;
  private final Source source;
  private final boolean lenient;
  private final @Nullable Object[] slots;
  private @Nullable List<BindingProblem> problems;
  private boolean unreadable;
  private @Nullable Throwable cause;
  private int failures;
  private int nextLeaf;
  private int maxCommas = Integer.MAX_VALUE;
  private int commas;

  Reading(KeyTable keys, Source source, boolean lenient) {
    this.keys = keys;
    this.source = source;
    this.lenient = lenient;
    this.slots = new Object[keys.leaves.length];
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
    QueryScanner.scan(query, keys, this);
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
    return keys.leaves[match.leaf()].field().row == null
        ? new Place(this, match.leaf(), match.rest())
        : rows(match.leaf()).locate(match.rest());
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
      report(keys.leaves[leaf].key(), text, "the number of a row, as in [0]");
    }
  }

  /** Takes the parsed value of a leaf that has just one, unless it had a value before. */
  boolean offer(int leaf, Object value) {
    if (slots[leaf] != null) {
      return false;
    }
    slots[leaf] = value;
    return true;
  }

  /** Takes one decoded value. {@code entry} is its key within a map, and otherwise empty. */
  void accept(int leaf, String entry, String text) {
    FieldDefinition field = keys.leaves[leaf].field();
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
    if (keys.leaves[leaf].field().isFile()) {
      put(leaf, entry, file.fileName(), file);
    } else {
      reject(leaf, entry, file.fileName(), "text, not a file");
    }
  }

  private void put(int leaf, String entry, String text, Object value) {
    FieldDefinition field = keys.leaves[leaf].field();
    Object earlier;
    if (field.isRepeatable()) {
      elements(leaf).add(value);
      return;
    } else if (field.shape == Shape.MAP) {
      earlier = entries(leaf).putIfAbsent(entry, value);
    } else {
      earlier = slots[leaf];
      slots[leaf] = earlier == null ? value : earlier;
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
    FieldDefinition field = keys.leaves[leaf].field();
    if (field.shape == Shape.MAP) {
      entries(leaf).put(entry, BAD);
    } else if (field.isRepeatable()) {
      elements(leaf).add(BAD);
    } else {
      slots[leaf] = BAD;
    }
    if (!lenient || field.shape == Shape.REQUIRED) {
      unreadable |= !read;
      report(keys.leaves[leaf].key() + entry, text, expected);
    }
  }

  private void report(String key, @Nullable String value, String expected) {
    Optional<String> shown = Optional.ofNullable(value).map(text -> Quoting.shorten(text, 200));
    report(new BindingProblem(source, Quoting.shorten(key, 200), shown, expected));
  }

  private void report(BindingProblem problem) {
    if (problems == null) {
      problems = new ArrayList<>();
    }
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(problem);
    }
  }

  @SuppressWarnings("unchecked") // The slot of a list or set only ever holds this list.
  private List<Object> elements(int leaf) {
    List<Object> elements = (List<Object>) slots[leaf];
    if (elements == null) {
      elements = new ArrayList<>(4);
      slots[leaf] = elements;
    }
    return elements;
  }

  @SuppressWarnings("unchecked") // The slot of a map only ever holds this map.
  private Map<String, Object> entries(int leaf) {
    Map<String, Object> entries = (Map<String, Object>) slots[leaf];
    if (entries == null) {
      entries = new LinkedHashMap<>();
      slots[leaf] = entries;
    }
    return entries;
  }

  /** Returns the values of the outermost fields. They are usable only if there is no problem. */
  public @Nullable Object[] values() {
    return values(keys.fields, "");
  }

  private @Nullable Object[] values(FieldDefinition[] fields, String prefix) {
    if (keys.isFlat) {
      // With no nested state, each field's value can take the place of its slot.
      for (int i = 0; i < slots.length; i++) {
        if (!isFinished(i)) {
          slots[i] = shaped(i);
        }
      }
      return slots;
    }
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      FieldDefinition field = fields[i];
      values[i] =
          field.nested == null ? shaped(nextLeaf++) : state(field.nested, prefix.concat(field.key));
    }
    return values;
  }

  /** Returns the state, or null once a problem is reported. */
  public <T> @Nullable T state(StateDefinition<T> binder, String prefix) {
    int before = failures;
    @Nullable Object[] values = values(binder.keys.fields, prefix);
    if (binder.constrained != null && (lenient || failures > before)) {
      validateEach(binder, binder.constrained, values, prefix);
    }
    if (failures > before) {
      return null;
    }
    List<BindingProblem> refused;
    IllegalArgumentException thrown = null;
    try {
      T state = binder.construct(values);
      refused = binder.constrained == null ? List.of() : constraints().ofObject(state);
      if (refused.isEmpty()) {
        return state;
      }
    } catch (IllegalArgumentException e) {
      thrown = e;
      refused = e instanceof BindingException named && named.isInvalid() ? named.problems() : null;
    }
    T fallback = lenient ? binder.defaults() : null;
    if (fallback == null && refused != null) {
      refuse(binder, prefix, refused);
    } else if (fallback == null) {
      String where = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1) + ": ";
      String message = requireNonNull(thrown).getMessage();
      failures++;
      cause = cause == null ? thrown : cause;
      report("", null, where + Objects.toString(message, "the values do not go together"));
    }
    return fallback;
  }

  private static Constraints constraints() {
    return requireNonNull(Constraints.INSTALLED);
  }

  /** Checks the values that are good so far one by one, since there is no state to check yet. */
  private void validateEach(
      StateDefinition<?> binder, Class<?> type, @Nullable Object[] values, String prefix) {
    for (int i = 0; i < binder.keys.fields.length; i++) {
      FieldDefinition field = binder.keys.fields[i];
      if (field.nested == null
          && !Violations.concerns(problems(), source, prefix + field.key)
          && !hasBadRow(field, prefix)) {
        List<BindingProblem> refused =
            constraints().ofProperty(type, binder.component(i), values[i]);
        if (refused.isEmpty()) {
          continue;
        }
        if (lenient && field.shape != Shape.REQUIRED && field.minSize == 0) {
          values[i] = field.fallback;
        } else {
          refuse(binder, prefix, refused);
        }
      }
    }
  }

  private boolean hasBadRow(FieldDefinition field, String prefix) {
    return field.row != null
        && problems().stream()
            .anyMatch(problem -> problem.key().startsWith(prefix + field.key + "["));
  }

  private void refuse(StateDefinition<?> binder, String prefix, List<BindingProblem> refused) {
    failures++;
    String place = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
    for (BindingProblem problem : refused) {
      report(Violations.moved(problem, source, place, name -> prefix + binder.keyOf(name)));
    }
  }

  private boolean isFinished(int leaf) {
    return keys.bare[leaf] && slots[leaf] != null && slots[leaf] != BAD;
  }

  private @Nullable Object shaped(int index) {
    Leaf leaf = keys.leaves[index];
    FieldDefinition field = leaf.field();
    Object value = slots[index];
    if (value == null || value == BAD) {
      if (field.shape == Shape.REQUIRED || field.minSize > 0) {
        failures++;
        if (value == null) {
          report(
              leaf.key(), null, field.minSize > 0 ? field.expectedSize() : field.codec.expected());
        }
      } else if (value == BAD && !lenient) {
        failures++;
      }
      return field.fallback;
    }
    return switch (field.shape) {
      case OPTIONAL -> Optional.of(value);
      case OPTIONAL_INT -> OptionalInt.of((Integer) value);
      case OPTIONAL_LONG -> OptionalLong.of((Long) value);
      case OPTIONAL_DOUBLE -> OptionalDouble.of((Double) value);
      case LIST -> sized(leaf, elements(index), Collections.unmodifiableList(elements(index)));
      case ARRAY -> array(field, sized(leaf, elements(index), elements(index)));
      case ROWS -> {
        List<Object> states = states(leaf, (Rows) value);
        yield sized(leaf, states, Collections.unmodifiableList(states));
      }
      case SET -> {
        Set<Object> set = ParsedSet.of(elements(index), field.codec);
        yield sized(leaf, set, Collections.unmodifiableSet(set));
      }
      case MAP -> sized(leaf, entries(index).values(), Collections.unmodifiableMap(entries(index)));
      default -> value;
    };
  }

  private static @Nullable Object array(FieldDefinition field, @Nullable Object value) {
    if (!(value instanceof List<?> elements)) {
      return value;
    }
    Class<?> type = requireNonNull(field.fallback).getClass().getComponentType();
    Object array = Array.newInstance(type, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  /** Finishes each row, and takes over its problems under the number that it was sent with. */
  private List<Object> states(Leaf leaf, Rows rows) {
    List<Object> states = new ArrayList<>(rows.hasBadNumber ? List.of(BAD) : List.of());
    for (Map.Entry<Long, Reading> entry : rows.byNumber.entrySet()) {
      Reading row = entry.getValue();
      Object state = row.state(requireNonNull(leaf.field().row), "");
      states.add(state == null ? BAD : state);
      if (state == null && !lenient) {
        String place = leaf.key() + "[" + entry.getKey() + "]";
        for (BindingProblem problem : row.problems()) {
          report(Violations.moved(problem, source, place, name -> place + "." + name));
        }
        unreadable |= row.unreadable;
        cause = cause == null ? row.cause : cause;
      }
    }
    return states;
  }

  /** Drops the bad elements behind a view, and checks how many are left. */
  private @Nullable Object sized(Leaf leaf, Collection<Object> elements, Object view) {
    FieldDefinition field = leaf.field();
    if (elements.removeIf(element -> element == BAD) && !lenient) {
      failures++;
    } else if (!field.allowsSize(elements.size())) {
      if (lenient && field.minSize == 0) {
        return field.fallback;
      }
      failures++;
      report(leaf.key(), elements.size() + field.unit(), field.expectedSize());
    }
    return view;
  }
}
