package dev.waymark.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.validation.Constraints;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
 * Makes values and states of the slots that a {@link Reading} has filled: it wraps them, checks
 * what is missing, and calls constructors and Bean Validation.
 */
final class Assembly {
  private final Reading in;
  private int failures;
  private int nextLeaf;

  Assembly(Reading in) {
    this.in = in;
  }

  @Nullable Object[] values(KeyTable table, String prefix) {
    FieldDefinition[] fields = table.fields;
    if (table.isFlat && fields.length == in.slots.length && !in.rejected) {
      // These fields are all the leaves, so each value can take the place of its slot.
      for (int leaf : in.keys.demanding) {
        in.slots[leaf] = shaped(leaf);
      }
      return in.slots;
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
  <T> @Nullable T state(StateDefinition<T> binder, String prefix) {
    int before = failures;
    @Nullable Object[] values = values(binder.keys, prefix);
    if (binder.constrained != null && (in.lenient || failures > before)) {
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
    T fallback = in.lenient ? binder.defaults() : null;
    if (fallback == null && refused != null) {
      refuse(binder, prefix, refused);
    } else if (fallback == null) {
      String where = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1) + ": ";
      String message = requireNonNull(thrown).getMessage();
      failures++;
      in.cause = in.cause == null ? thrown : in.cause;
      in.report("", null, where + Objects.toString(message, "the values do not go together"));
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
          && !Violations.concerns(in.problems(), in.source, prefix + field.key)
          && !hasBadRow(field, prefix)) {
        List<BindingProblem> refused =
            constraints().ofProperty(type, binder.component(i), values[i]);
        if (refused.isEmpty()) {
          continue;
        }
        if (in.lenient && field.shape != Shape.REQUIRED && field.minSize == 0) {
          values[i] = field.fallback;
        } else {
          refuse(binder, prefix, refused);
        }
      }
    }
  }

  private boolean hasBadRow(FieldDefinition field, String prefix) {
    return field.row != null
        && in.problems().stream()
            .anyMatch(problem -> problem.key().startsWith(prefix + field.key + "["));
  }

  private void refuse(StateDefinition<?> binder, String prefix, List<BindingProblem> refused) {
    failures++;
    String place = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
    for (BindingProblem problem : refused) {
      in.report(Violations.moved(problem, in.source, place, name -> prefix + binder.keyOf(name)));
    }
  }

  private @Nullable Object shaped(int index) {
    Leaf leaf = in.keys.leaves[index];
    FieldDefinition field = leaf.field;
    Object value = in.slots[index];
    if (value == null || value == Reading.BAD) {
      if (field.shape == Shape.REQUIRED || field.minSize > 0) {
        failures++;
        if (value == null) {
          in.report(
              leaf.text, null, field.minSize > 0 ? field.expectedSize() : field.codec.expected());
        }
      } else if (value == Reading.BAD && !in.lenient) {
        failures++;
      }
      return field.fallback;
    }
    Shape shape = field.shape;
    if (field.isBare()) {
      return value;
    } else if (field.isRepeatable() || field.isPrefixed()) {
      return several(leaf, value);
    } else if (shape == Shape.OPTIONAL) {
      return Optional.of(value);
    } else if (shape == Shape.OPTIONAL_INT) {
      return OptionalInt.of((Integer) value);
    }
    return shape == Shape.OPTIONAL_LONG
        ? OptionalLong.of((Long) value)
        : OptionalDouble.of((Double) value);
  }

  private @Nullable Object several(Leaf leaf, Object slot) {
    FieldDefinition field = leaf.field;
    if (field.shape == Shape.MAP) {
      Map<String, Object> entries = in.entries(leaf.index);
      return sized(leaf, entries.values(), Collections.unmodifiableMap(entries));
    }
    List<Object> elements =
        slot instanceof Rows rows ? states(leaf, rows) : in.elements(leaf.index);
    if (field.shape == Shape.SET) {
      Set<Object> set = ParsedSet.of(elements, field.codec);
      return sized(leaf, set, Collections.unmodifiableSet(set));
    }
    Object list = sized(leaf, elements, Collections.unmodifiableList(elements));
    return field.shape == Shape.ARRAY ? array(field, list) : list;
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
    List<Object> states = new ArrayList<>(rows.hasBadNumber ? List.of(Reading.BAD) : List.of());
    for (Map.Entry<Long, Reading> entry : rows.byNumber.entrySet()) {
      Reading row = entry.getValue();
      Object state = row.state(requireNonNull(leaf.field.row));
      states.add(state == null ? Reading.BAD : state);
      if (state == null && !in.lenient) {
        String place = leaf.text + "[" + entry.getKey() + "]";
        for (BindingProblem problem : row.problems()) {
          in.report(Violations.moved(problem, in.source, place, name -> place + "." + name));
        }
        in.unreadable |= row.unreadable;
        in.cause = in.cause == null ? row.cause : in.cause;
      }
    }
    return states;
  }

  /** Drops the bad elements behind a view, and checks how many are left. */
  private @Nullable Object sized(Leaf leaf, Collection<Object> elements, Object view) {
    FieldDefinition field = leaf.field;
    if ((in.rejected || field.row != null)
        && elements.removeIf(element -> element == Reading.BAD)
        && !in.lenient) {
      failures++;
    } else if (!field.allowsSize(elements.size())) {
      if (in.lenient && field.minSize == 0) {
        return field.fallback;
      }
      failures++;
      in.report(leaf.text, elements.size() + field.unit(), field.expectedSize());
    }
    return view;
  }
}
