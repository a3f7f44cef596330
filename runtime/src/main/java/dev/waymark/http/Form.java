package dev.waymark.http;

import dev.waymark.query.BindingProblem;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * An HTML form: its value, or its problems and all that was typed. A handler that takes one is
 * called for bad input too, so that it can show the form again.
 *
 * <pre>{@code
 * Response join(@Body Form<Signup> form) {
 *   return form.value().map(this::register).orElseGet(() -> page(form).withStatus(422));
 * }
 * }</pre>
 *
 * <p>{@code SignupBinder.form()} gives an empty form, and {@code SignupBinder.form(signup)} one
 * that edits a value. A form is immutable. Only Waymark implements these interfaces.
 *
 * @param <T> a {@code @QueryState}
 */
@SuppressWarnings("exports")
public interface Form<T> {
  /** Returns the value. It is empty if there is a problem, and in an empty form. */
  Optional<T> value();

  /** Returns each problem. {@link #message} words one for a person. */
  List<BindingProblem> problems();

  /** Returns the text that was typed under a name, or else its default, or else "". */
  String text(String name);

  /** Returns what a template needs to show one control. */
  Field field(Key<T, ?> key);

  /** Returns how many rows a list of states has. They are numbered from 0, with no gaps. */
  int rows(Key<T, ?> key);

  /** Returns the messages of the problems that belong to no field. */
  List<String> messages();

  /** Returns a sentence for a person, such as "Enter 18 or more.", for one of the problems. */
  String message(BindingProblem problem);

  /** Returns this form with one more problem of a field, and so with no value. */
  Form<T> withProblem(Key<T, ?> key, String message);

  /** Returns this form with one more problem that belongs to no field, and so with no value. */
  Form<T> withProblem(String message);

  /**
   * Returns this form with the application's own wording. A message is looked up as {@code
   * form.age.min}, then as {@code form.min}; {@code {0}} in it stands for the bound. A message of
   * the application's is looked up by its whole text. What the bundle lacks stays as it is.
   */
  Form<T> withMessages(ResourceBundle messages);

  /**
   * Names a component in a form. {@code SignupBinder.Fields} has a constant for each.
   *
   * @param <T> the state of the form
   * @param <V> the type of the component, or of one of its rows
   */
  interface Key<T, V> {
    /** Returns the name of the control, such as {@code lines[0].item}. */
    String name();

    /** Returns the key of one row of this list of states. The row need not be there yet. */
    Key<T, V> at(int row);

    /** Returns the key of a component of this nested state or row. */
    <W> Key<T, W> then(Key<V, W> component);
  }

  /**
   * One control of a form. An attribute that does not apply is null, which makes jte leave it out.
   */
  interface Field {
    /** Returns the {@code name} attribute. */
    String name();

    /** Returns the text that was typed, or else the default, or else "". */
    String text();

    /** Returns each text of a field with several values. */
    List<String> texts();

    /** Whether the option, radio button or box with this {@code value} attribute is chosen. */
    boolean has(String option);

    /** Whether the box of a boolean is ticked. */
    boolean checked();

    /** Returns a sentence for each problem of this field. */
    List<String> messages();

    /** Returns the {@code type} attribute of an input, such as {@code number} or {@code date}. */
    String type();

    /** Whether it cannot be left empty. A box can always be left unticked. */
    boolean required();

    /** Returns the {@code min} attribute, from {@code @Range}. */
    @Nullable String min();

    /** Returns the {@code max} attribute, from {@code @Range}. */
    @Nullable String max();

    /** Returns the {@code step} attribute, which is {@code any} for a number with decimals. */
    @Nullable String step();

    /** Returns the {@code minlength} attribute, from {@code @Length}. */
    @Nullable String minLength();

    /** Returns the {@code maxlength} attribute, from {@code @Length}. */
    @Nullable String maxLength();
  }
}
