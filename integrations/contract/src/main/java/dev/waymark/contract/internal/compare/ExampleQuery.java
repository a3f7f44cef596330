package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.trial.ValueSamples;
import java.util.ArrayList;
import java.util.List;

/** Completes the pairs that show a change with all that the route and their rows require. */
final class ExampleQuery {
  private final List<ValueSpec> types;

  /** Adds the type of each value that it writes to {@code types}. */
  ExampleQuery(List<ValueSpec> types) {
    this.types = types;
  }

  /**
   * Returns the encoded pairs of a whole query, or of a whole row.
   *
   * @param within the lists of states in whose first row the change is, outermost first
   * @param about the keys that {@code pairs} is about, even if it leaves them out
   */
  List<String> of(List<KeySpec> keys, List<KeySpec> within, List<KeySpec> about, String pairs) {
    List<KeySpec> given = within.isEmpty() ? about : within.subList(0, 1);
    List<String> query = new ArrayList<>();
    for (KeySpec key : keys) {
      if (!given.contains(key) && key.isRequired()) {
        add(
            key.write(key.name(), ValueSamples.several(key.type(), Math.max(1, key.minSize()))),
            List.of(key),
            query);
      }
    }
    if (within.isEmpty()) {
      add(pairs, about, query);
      return query;
    }
    KeySpec rows = within.get(0);
    for (int i = 0; i < Math.max(1, rows.minSize()); i++) {
      List<String> row =
          i == 0
              ? of(rows.columns(), within.subList(1, within.size()), about, pairs)
              : plainRow(rows);
      addRow(KeySpec.escape(rows.pairName(rows.name(), i)), row, query);
    }
    return query;
  }

  /** Fills in each row that {@link KeySpec#write} left empty. */
  private void add(String pairs, List<KeySpec> keys, List<String> query) {
    if (pairs.isEmpty()) {
      return;
    }
    keys.forEach(key -> types.add(key.type()));
    for (String pair : pairs.split("&", -1)) {
      keys.stream()
          .filter(key -> key.kind() == Kind.ROWS && pair.endsWith("%5D="))
          .findFirst()
          .ifPresentOrElse(
              rows -> addRow(pair.substring(0, pair.length() - 1), plainRow(rows), query),
              () -> query.add(pair));
    }
  }

  private List<String> plainRow(KeySpec rows) {
    return of(rows.columns(), List.of(), List.of(), "");
  }

  private static void addRow(String name, List<String> row, List<String> query) {
    if (row.isEmpty()) {
      query.add(name + "=");
    }
    row.forEach(pair -> query.add(name + "." + pair));
  }
}
