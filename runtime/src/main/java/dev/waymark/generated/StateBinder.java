package dev.waymark.generated;

import dev.waymark.http.Form;
import dev.waymark.internal.binding.StateDefinition;
import dev.waymark.internal.binding.UrlBuffer;
import dev.waymark.query.QueryBinder;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What every generated binder extends. It adds only its fields, constructor and accessors.
 *
 * @param <T> the state
 */
@SuppressWarnings("exports")
public abstract class StateBinder<T> extends StateDefinition<T> implements QueryBinder<T> {
  /** Takes the fields in the order of the constructor's parameters. */
  protected StateBinder(Field<?>... fields) {
    super(fields);
  }

  /** Returns the Java name of each field. Without them, each is taken to be named as its key. */
  @Override
  protected List<String> components() {
    return List.of();
  }

  /** Calls the state's constructor. */
  protected abstract T create(Values values);

  /** Writes each component. */
  protected abstract void write(T state, UrlWriter out);

  /** Returns a component that a builder was given, and fails if a required one was not. */
  public static <V> V given(@Nullable V value, String component) {
    if (value == null) {
      throw new IllegalStateException(component + " has no default, so it must be set");
    }
    return value;
  }

  /** Returns a form that edits a state, or an empty one for null. */
  public static <T> Form<T> form(QueryBinder<T> binder, @Nullable T state) {
    return ((StateBinder<T>) binder).formOf(state);
  }

  /** Returns the key of a component in a form. */
  public static <T, V> Form.Key<T, V> key(Field<?> field) {
    return formKey(field);
  }

  /** Gives the name of each part of a form, with its {@code String} or its {@code Upload}. */
  public static <T> void parts(QueryBinder<T> binder, T state, BiConsumer<String, Object> parts) {
    ((StateBinder<T>) binder).writeForm(state, false, parts);
  }

  @Override
  protected final T construct(@Nullable Object[] values) {
    return create(new Values(values));
  }

  @Override
  protected final void writeTo(T state, UrlBuffer out) {
    write(state, (UrlWriter) out);
  }

  @Override
  protected final UrlBuffer newBuffer() {
    return new UrlWriter(64);
  }

  // Other modules cannot call what only the superclass declares, since it is not exported.

  @Override
  public final T parse(String query) {
    return super.parse(query);
  }

  @Override
  public final T parseOrDefaults(String query) {
    return super.parseOrDefaults(query);
  }

  @Override
  public final String format(T state) {
    return super.format(state);
  }

  @Override
  public final Uri merge(Uri uri, T state) {
    return super.merge(uri, state);
  }
}
