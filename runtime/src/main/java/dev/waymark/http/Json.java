package dev.waymark.http;

import dev.waymark.query.BindingException;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON bodies. A router finds one through {@link ServiceLoader}, as {@code
 * waymark-jackson} provides it, unless its builder is given one.
 */
@SuppressWarnings("exports")
public interface Json {
  /**
   * Writes a value as UTF-8.
   *
   * @param type the declared type, which knows the element type of a collection
   */
  byte[] write(Object value, Type type);

  /**
   * Reads the body of a request as the given type; null for the JSON text {@code null}. It is the
   * implementation that enforces the bounds and constraints within the type.
   *
   * @throws BindingException if the bytes are at fault; the client sees the problems
   */
  @Nullable Object read(byte[] json, Type type);

  /**
   * Reads the body of a response, for a client; by default as {@link #read} does. It may be more
   * tolerant, since a server can be older than its callers.
   *
   * @throws BindingException if the bytes are at fault
   */
  default @Nullable Object readResponse(byte[] json, Type type) {
    return read(json, type);
  }

  /**
   * Returns one that reads and writes only the properties of a view, as Jackson's {@code @JsonView}
   * names it.
   *
   * @throws UnsupportedOperationException by default, so that no hidden property is ever sent
   */
  default Json withView(Class<?> view) {
    throw new UnsupportedOperationException(
        "a @JsonView needs withView(...), which " + getClass().getName() + " does not implement");
  }

  /**
   * Returns a new instance of the first installed implementation.
   *
   * @throws IllegalStateException if there is none
   */
  static Json installed() {
    Iterator<Json> found = ServiceLoader.load(Json.class).iterator();
    if (!found.hasNext()) {
      throw new IllegalStateException(
          "JSON bodies need a library: add the dependency dev.waymark:waymark-jackson,"
              + " or call json(...) on the router's builder");
    }
    return found.next();
  }
}
