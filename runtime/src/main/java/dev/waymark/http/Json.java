package dev.waymark.http;

import dev.waymark.query.BindingException;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Serializes and deserializes JSON bodies. Most applications only add the dependency {@code
 * dev.waymark:waymark-jackson}, which the router finds through {@link ServiceLoader}. To configure
 * Jackson, or to use another library, give the router's builder an instance:
 *
 * <pre>{@code
 * Router.builder().json(new JacksonJson(JacksonJson.mapperBuilder().build()));
 * }</pre>
 *
 * <p>An implementation is called from many threads at once.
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
   * Reads a request body as the given type. It returns null for the JSON text {@code null}.
   *
   * <p>The router does not validate the result. So an implementation must itself enforce
   * annotations such as {@code @Range} within the type.
   *
   * @throws BindingException if the JSON is malformed or invalid; the client sees its problems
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
   * Returns a {@code Json} that reads and writes only the properties of a view, for Jackson's
   * {@code @JsonView}.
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
