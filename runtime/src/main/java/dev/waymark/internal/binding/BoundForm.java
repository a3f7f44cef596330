package dev.waymark.internal.binding;

import dev.waymark.http.Form;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A form that was sent, or made to be filled in. */
final class BoundForm<T> implements Form<T> {
  private final KeyTable keys;
  private final @Nullable T value;
  private final List<BindingProblem> problems;
  private final Map<String, List<String>> texts;
  private final @Nullable ResourceBundle wording;

  BoundForm(
      KeyTable keys,
      @Nullable T value,
      List<BindingProblem> problems,
      Map<String, List<String>> texts,
      @Nullable ResourceBundle wording) {
    this.keys = keys;
    this.value = problems.isEmpty() ? value : null;
    this.problems = problems;
    this.texts = texts;
    this.wording = wording;
  }

  @Override
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public List<BindingProblem> problems() {
    return problems;
  }

  @Override
  public String text(String name) {
    return text(name, keys.fieldOf(name));
  }

  /** A page may put a hidden field before a control: blank, or false before a box. */
  String text(String name, @Nullable FieldDefinition field) {
    List<String> all = texts(name, field);
    String shown = "";
    for (String text : all) {
      if (shown.isBlank() || (field != null && field.isCheckbox() && !text.isBlank())) {
        shown = text;
      }
    }
    return shown;
  }

  List<String> texts(String name, @Nullable FieldDefinition field) {
    String fallback = field == null ? null : field.fallbackText;
    return Collections.unmodifiableList(
        texts.getOrDefault(name, fallback == null ? List.of() : List.of(fallback)));
  }

  @Override
  public Field field(Key<T, ?> key) {
    return new FormControl(this, key.name(), ((FormKey<T, ?>) key).field);
  }

  @Override
  public int rows(Key<T, ?> key) {
    return texts(((FormKey<T, ?>) key).requireRows(), null).size();
  }

  @Override
  public List<String> messages() {
    return messages(String::isEmpty);
  }

  List<String> messages(Predicate<String> key) {
    return problems.stream()
        .filter(problem -> key.test(problem.key()))
        .map(this::message)
        .distinct()
        .toList();
  }

  @Override
  public String message(BindingProblem problem) {
    return new FormMessage(problem, wording)
        .text(keys.fieldOf(problem.key()), texts(problem.key(), null));
  }

  @Override
  public Form<T> withProblem(Key<T, ?> key, String message) {
    return with(key.name(), message);
  }

  @Override
  public Form<T> withProblem(String message) {
    return with("", message);
  }

  private Form<T> with(String key, String message) {
    List<BindingProblem> more = new ArrayList<>(problems);
    more.add(Violations.because(BindingProblem.Source.BODY, key, message));
    return new BoundForm<>(keys, null, List.copyOf(more), texts, wording);
  }

  @Override
  public Form<T> withMessages(ResourceBundle messages) {
    return new BoundForm<>(keys, value, problems, texts, messages);
  }

  /** Shows no text, since one may be a password. */
  @Override
  public String toString() {
    return "Form[" + problems.size() + " problems]";
  }
}
