package dev.waymark.internal.binding;

import dev.waymark.http.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of a form, as a template sees it. */
final class FormControl implements Form.Field {
  private final BoundForm<?> form;
  private final String name;
  private final FieldDefinition field;

  FormControl(BoundForm<?> form, String name, FieldDefinition field) {
    this.form = form;
    this.name = name;
    this.field = field;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String text() {
    String text = form.text(name, field);
    // A browser shows nothing at all for a time that is finer than a millisecond.
    return field.input.contains("time") ? text.replaceFirst("(\\.\\d{3})\\d+$", "$1") : text;
  }

  @Override
  public List<String> texts() {
    return form.texts(name, field);
  }

  @Override
  public boolean has(String option) {
    for (String text : field.isCheckbox() ? List.of(text()) : texts()) {
      for (String one : field.commaSeparated ? text.split(",", -1) : new String[] {text}) {
        if (field.means(one, option)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean checked() {
    return has("true");
  }

  /** The problem of an element, a row as a whole or an entry has no other place to be shown. */
  @Override
  public List<String> messages() {
    return form.messages(
        key ->
            key.equals(name)
                || (key.startsWith(name + "[")
                    && key.indexOf(']', name.length()) == key.length() - 1)
                || (field.shape == Shape.MAP && key.startsWith(name + ".")));
  }

  @Override
  public String type() {
    return field.commaSeparated
        ? "text"
        : isNumber() ? "number" : field.input.equals("choice") ? "text" : field.input;
  }

  private boolean isNumber() {
    return field.input.equals("whole") || field.input.equals("number");
  }

  @Override
  public boolean required() {
    return field.minSize > 0 || (field.shape == Shape.REQUIRED && !field.isCheckbox());
  }

  @Override
  public @Nullable String min() {
    return type().equals("number") ? field.least : null;
  }

  @Override
  public @Nullable String max() {
    return type().equals("number") ? field.greatest : null;
  }

  @Override
  public @Nullable String step() {
    return type().equals("number") && field.input.equals("number") ? "any" : null;
  }

  @Override
  public @Nullable String minLength() {
    return isNumber() || field.commaSeparated ? null : field.least;
  }

  @Override
  public @Nullable String maxLength() {
    return isNumber() || field.commaSeparated ? null : field.greatest;
  }
}
