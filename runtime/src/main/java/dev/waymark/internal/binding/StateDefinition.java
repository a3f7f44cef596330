package dev.waymark.internal.binding;

import dev.waymark.http.Form;
import dev.waymark.internal.validation.Constraints;
import dev.waymark.query.BindingProblem.Source;
import dev.waymark.query.QueryBinder;
import dev.waymark.uri.Uri;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The logic of every generated binder, which adds only its fields, constructor and accessors.
 *
 * @param <T> the state
 */
public abstract class StateDefinition<T> implements QueryBinder<T> {
  final KeyTable keys;

  /** The class of the state, if Bean Validation is installed and has constraints for it. */
  final @Nullable Class<?> constrained;

  /** Takes the fields in the order of the constructor's parameters. */
  protected StateDefinition(FieldDefinition[] fields) {
    keys = new KeyTable(fields);
    constrained =
        Constraints.INSTALLED != null
                && getClass().getGenericSuperclass() instanceof ParameterizedType binder
                && binder.getActualTypeArguments()[0] instanceof Class<?> type
                && Constraints.INSTALLED.constrains(type)
            ? type
            : null;
  }

  /** Returns the Java name of each field. Without them, each is taken to be named as its key. */
  protected abstract List<String> components();

  final String component(int index) {
    return components().isEmpty() ? nameOf(index) : components().get(index);
  }

  /** The key of a map or a nested state ends with a dot, which is no part of its name. */
  private String nameOf(int index) {
    String key = keys.fields[index].key;
    return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
  }

  /** Returns the key of a component, and any other name as it is. */
  final String keyOf(String component) {
    int index = components().indexOf(component);
    return index < 0 ? component : nameOf(index);
  }

  /** Calls the state's constructor. */
  protected abstract T construct(@Nullable Object[] values);

  /** Writes each component. */
  protected abstract void writeTo(T state, UrlBuffer out);

  /** Returns an empty buffer of the kind that {@link #writeTo} takes. */
  protected abstract UrlBuffer newBuffer();

  @Override
  public T parse(String query) {
    return read(query, false);
  }

  @Override
  public T parseOrDefaults(String query) {
    return read(query, true);
  }

  private T read(String query, boolean lenient) {
    Reading reading = new Reading(keys, Source.QUERY, lenient).scan(query);
    T state = reading.state(this);
    if (state == null) {
      throw reading.exception();
    }
    return state;
  }

  /** Returns the state of an empty query, or null if that is not a valid one. */
  final @Nullable T defaults() {
    return new Reading(keys, Source.QUERY, false).state(this);
  }

  @Override
  public String format(T state) {
    UrlBuffer out = newBuffer();
    writeTo(state, out);
    return out.toString();
  }

  /** Returns a form that shows a state, or the defaults for null. */
  protected final Form<T> formOf(@Nullable T state) {
    FormInput input = new FormInput(new Reading(keys, Source.BODY, true));
    if (state != null) {
      writeForm(state, true, input);
      input.bind(false);
    }
    return new BoundForm<>(keys, state, List.of(), input.texts, null);
  }

  /** Gives the name of each part of a form with its text or its upload, the texts first. */
  protected final void writeForm(T state, boolean editing, BiConsumer<String, Object> parts) {
    List<Map.Entry<String, Object>> files = new ArrayList<>();
    UrlBuffer out = newBuffer();
    out.editing = editing;
    out.files = (name, file) -> files.add(Map.entry(name, file));
    writeTo(state, out);
    FormBody.split(out.toString(), parts);
    files.forEach(file -> parts.accept(file.getKey(), file.getValue()));
  }

  protected static <T, V> Form.Key<T, V> formKey(FieldDefinition field) {
    return new FormKey<>(field.key, field);
  }

  @Override
  public Uri merge(Uri uri, T state) {
    String text = uri.toString();
    int hash = text.indexOf('#');
    int end = hash < 0 ? text.length() : hash;
    int mark = text.indexOf('?');
    int start = mark < 0 || mark > end ? end : mark;
    List<String> pairs = new ArrayList<>();
    int place = -1;
    if (start + 1 < end) {
      for (String pair : text.substring(start + 1, end).split("&", -1)) {
        if (!keys.owns(pair)) {
          pairs.add(pair);
        } else if (place < 0) {
          place = pairs.size();
        }
      }
    }
    String own = format(state);
    if (!own.isEmpty()) {
      pairs.add(place < 0 ? pairs.size() : place, own);
    }
    String query = pairs.isEmpty() ? "" : "?" + String.join("&", pairs);
    return Uri.parse(text.substring(0, start) + query + text.substring(end));
  }
}
