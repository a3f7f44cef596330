package dev.waymark.http;

import dev.waymark.query.BindingProblem;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * A submitted HTML form, with its validation errors and the text that the user typed. Take it as a
 * {@code @Body} to show an invalid form again.
 *
 * <pre>{@code
 * @QueryState
 * record Signup(@Length(min = 3) String name, @Range(min = 18) int age) {}
 *
 * class Signups {
 *   @Route(value = "/signup", method = HttpMethod.POST)
 *   Response join(@Body Form<Signup> form) {
 *     if (form.value().isPresent()) {
 *       return Response.text("Welcome, " + form.value().get().name());
 *     }
 *     Form.Field age = form.field(SignupBinder.Fields.AGE);
 *     return Response.text(age.text() + ": " + age.messages()).withStatus(422);
 *   }
 * }
 * }</pre>
 *
 * <p>The handler is called for invalid input too. With a plain {@code @Body Signup}, the router
 * would answer 400 instead.
 *
 * <p>{@code SignupBinder.form()} returns an empty form, and {@code SignupBinder.form(signup)}
 * returns one that is filled in with a value.
 *
 * <p>A form is immutable. Do not implement this interface or its nested ones: they may gain
 * methods.
 *
 * @param <T> a {@code @QueryState}
 */
@SuppressWarnings("exports")
public interface Form<T> {
  /**
   * Returns the value if the form is valid. It is empty if there is any problem, and for a form
   * that nobody has filled in.
   */
  Optional<T> value();

  /** Returns the validation errors. {@link #message} turns one into a sentence for the user. */
  List<BindingProblem> problems();

  /**
   * Returns the text that was submitted under this field name. If there is none, it returns the
   * field's default, or else "".
   */
  String text(String name);

  /**
   * Returns one field, with its text, error messages and HTML attributes, for a template to show.
   */
  Field field(Key<T, ?> key);

  /** Returns how many rows a list of states has. They are numbered from 0, with no gaps. */
  int rows(Key<T, ?> key);

  /** Returns the messages of the problems that belong to no field. */
  List<String> messages();

  /** Returns a sentence for a person, such as "Enter 18 or more.", for one of the problems. */
  String message(BindingProblem problem);

  /**
   * Returns a copy with an error of your own for one field, such as "That name is taken." The copy
   * has no value.
   */
  Form<T> withProblem(Key<T, ?> key, String message);

  /** Returns a copy with an error of your own for the whole form. The copy has no value. */
  Form<T> withProblem(String message);

  /**
   * Returns a copy whose messages come from a bundle, for translation or for your own wording.
   *
   * <ul>
   *   <li>A built-in message is looked up with its field's name, as {@code form.age.min}, and then
   *       without, as {@code form.min}. In the message, {@code {0}} is replaced with the bound.
   *   <li>A message of your own is looked up with its whole text as the key.
   *   <li>A message that the bundle lacks stays as it is.
   * </ul>
   */
  Form<T> withMessages(ResourceBundle messages);

  /**
   * Names a field of a form in a type-safe way. The generated {@code <Type>Binder.Fields} has a
   * constant for each component.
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
   * One input of a form, for a template to show. The method for an HTML attribute returns null if
   * that attribute does not apply, and jte then leaves the attribute out.
   */
  interface Field {
    /** Returns the {@code name} attribute. */
    String name();

    /** Returns the text that was typed, or else the default, or else "". */
    String text();

    /** Returns each text of a field with several values. */
    List<String> texts();

    /**
     * Whether the option, radio button or checkbox with this {@code value} attribute is selected.
     */
    boolean has(String option);

    /** Whether the checkbox of a boolean field is checked. */
    boolean checked();

    /** Returns a sentence for each problem of this field. */
    List<String> messages();

    /** Returns the {@code type} attribute of an input, such as {@code number} or {@code date}. */
    String type();

    /** Whether the input needs the {@code required} attribute. It is false for a checkbox. */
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
