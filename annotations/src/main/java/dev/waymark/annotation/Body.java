package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a handler's parameter to the request body.
 *
 * <pre>{@code
 * record NewBook(@Length(min = 1) String title, int pages) {}
 *
 * class Books {
 *   @Route(value = "/books", method = HttpMethod.POST)
 *   String add(@Body NewBook book) {
 *     return "Added " + book.title();
 *   }
 * }
 * }</pre>
 *
 * <p>The parameter's type decides how the body is read:
 *
 * <ul>
 *   <li>A {@link QueryState} type is read from an HTML form. With {@code Form<T>}, the handler is
 *       called for invalid input too.
 *   <li>A {@code String} gets the text. It is decoded by the charset of the {@code Content-Type},
 *       or else as UTF-8.
 *   <li>A {@code byte[]} gets the bytes.
 *   <li>An {@code InputStream} gets the bytes as they arrive, with no buffering.
 *   <li>Any other type is read from JSON, which needs the dependency {@code
 *       dev.waymark:waymark-jackson} or a {@code Json} of your own.
 * </ul>
 *
 * <p>A JSON, text or {@code byte[]} body may be absent if the parameter is an {@code Optional}.
 * JSON or a form with the wrong {@code Content-Type} gets a 415.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Body {}
