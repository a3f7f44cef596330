package dev.waymark.internal.binding;

import dev.waymark.http.Form;

/** The way to a component. */
final class FormKey<T, V> implements Form.Key<T, V> {
  /** It is empty or ends with a dot if it leads to a state, and so other keys can follow. */
  private final String path;

  final FieldDefinition field;

  FormKey(String path, FieldDefinition field) {
    this.path = path;
    this.field = field;
  }

  @Override
  public String name() {
    boolean prefix = field.nested != null || field.isPrefixed();
    return prefix && path.endsWith(".") ? path.substring(0, path.length() - 1) : path;
  }

  String requireRows() {
    if (field.row == null || path.endsWith("].")) {
      throw new IllegalArgumentException(name() + " is no list of states");
    }
    return path;
  }

  @Override
  public Form.Key<T, V> at(int row) {
    if (row < 0) {
      throw new IndexOutOfBoundsException(row);
    }
    return new FormKey<>(requireRows() + "[" + row + "].", field);
  }

  @Override
  public <W> Form.Key<T, W> then(Form.Key<V, W> component) {
    if (field.row != null && !path.endsWith("].")) {
      throw new IllegalArgumentException("choose a row of " + path + " first, with at()");
    }
    FormKey<V, W> inner = (FormKey<V, W>) component;
    return new FormKey<>(path + inner.path, inner.field);
  }

  @Override
  public String toString() {
    return name();
  }
}
