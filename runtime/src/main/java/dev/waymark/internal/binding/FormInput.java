package dev.waymark.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.http.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Gathers the decoded pairs or parts of a form, and then gives them to a {@link Reading}. What a
 * browser means by a value shows only beside the others: of its name, and of its row.
 */
final class FormInput implements BiConsumer<String, Object> {
  /** What was typed, by the name that a template gives it. A list of states has "" for each row. */
  final Map<String, List<String>> texts = new HashMap<>();

  private final Reading whole;
  private final Map<Reading, Map<Place, List<Object>>> values = new HashMap<>();

  FormInput(Reading whole) {
    this.whole = whole;
  }

  @Override
  public void accept(String name, Object value) {
    Place place = whole.locate(name);
    if (place != null) {
      values
          .computeIfAbsent(place.reading(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(place, unused -> new ArrayList<>())
          .add(value);
    } else if (value instanceof String text
        && whole.keys.fieldOf(name) == null
        && !name.contains("[")) {
      keep(name, text);
    }
  }

  private void keep(String name, String text) {
    texts.computeIfAbsent(name, unused -> new ArrayList<>()).add(text);
  }

  /** Returns the reading, with all values in their places. */
  Reading bind(boolean asTyped) {
    bind(whole, "", asTyped);
    return whole;
  }

  private void bind(Reading reading, String prefix, boolean asTyped) {
    Map<Place, List<Object>> own = values.getOrDefault(reading, Map.of());
    own.forEach(
        (place, all) -> {
          String name = prefix + reading.keys.leaves[place.leaf()].text + place.entry();
          for (Object value : all) {
            bind(place, name, value, asTyped);
          }
        });
    for (int i = 0; i < reading.keys.leaves.length; i++) {
      Leaf leaf = reading.keys.leaves[i];
      FieldDefinition field = leaf.field;
      if (field.row != null) {
        bindRows(reading.rows(i), prefix + leaf.text, asTyped);
      } else if (asTyped
          && field.isCheckbox()
          && field.shape == Shape.REQUIRED
          && isBlank(own.getOrDefault(new Place(reading, i, ""), List.of()))) {
        reading.accept(i, "", "false");
      }
    }
  }

  private void bind(Place place, String name, Object value, boolean asTyped) {
    FieldDefinition field = place.field();
    if (value instanceof Upload file) {
      place.reading().acceptFile(place.leaf(), place.entry(), file);
    } else if (value instanceof byte[] bytes) {
      keep(name, new String(bytes, UTF_8));
      place.reject(new String(bytes, UTF_8), "text in UTF-8");
    } else {
      // A text area has LF, which maxlength counts as one. The browser sends each as CRLF.
      String text = asTyped ? ((String) value).replace("\r\n", "\n") : (String) value;
      keep(name, text);
      if (asTyped && text.isBlank() && field.shape != Shape.DEFAULTED) {
        return;
      }
      if (field.commaSeparated) {
        place.acceptEach(text, whole);
      } else {
        place.accept(text);
      }
    }
  }

  /** Numbers the rows as a template will, and leaves out the spare ones that nobody filled in. */
  private void bindRows(Rows rows, String name, boolean asTyped) {
    if (asTyped) {
      List<Reading> filled = new ArrayList<>(rows.byNumber.values());
      filled.removeIf(this::isSpare);
      rows.byNumber.clear();
      for (Reading row : filled) {
        rows.byNumber.put((long) rows.byNumber.size(), row);
      }
    }
    texts.put(name, Collections.nCopies(rows.byNumber.size(), ""));
    rows.byNumber.forEach((number, row) -> bind(row, name + "[" + number + "].", asTyped));
  }

  /**
   * Whether nothing was typed into a row. If it needs a value, its defaults and its hidden fields
   * count as nothing too. A row with no pair at all was sent as {@code lines[0]=}, on purpose.
   */
  private boolean isSpare(Reading row) {
    Map<Place, List<Object>> own = values.getOrDefault(row, Map.of());
    boolean sent = !own.isEmpty();
    boolean needsValue = false;
    for (int i = 0; i < row.keys.leaves.length; i++) {
      FieldDefinition field = row.keys.leaves[i].field;
      needsValue |= field.shape == Shape.REQUIRED && !field.isCheckbox();
      if (field.row != null) {
        for (Reading inner : row.rows(i).byNumber.values()) {
          if (!isSpare(inner)) {
            return false;
          }
          sent = true;
        }
      }
    }
    for (Map.Entry<Place, List<Object>> typed : own.entrySet()) {
      if (!isBlank(typed.getValue())
          && !(needsValue && isUntouched(typed.getKey().field(), typed.getValue()))) {
        return false;
      }
    }
    return sent;
  }

  private static boolean isUntouched(FieldDefinition field, List<Object> all) {
    String initial =
        field.fallbackText == null && field.isCheckbox() ? "false" : field.fallbackText;
    return initial != null
        && all.get(all.size() - 1) instanceof String text
        && (field.isCheckbox() || all.size() == 1)
        && field.means(text, initial);
  }

  private static boolean isBlank(List<Object> all) {
    return all.stream().allMatch(value -> value instanceof String text && text.isBlank());
  }
}
