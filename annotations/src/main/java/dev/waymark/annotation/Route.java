package dev.waymark.annotation;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a URL to a method, which is called the handler. On a class, it gives all of the class's
 * handlers a path prefix.
 *
 * <pre>{@code
 * @Route("/books")
 * class Books {
 *   @Route("/{id}") // GET /books/7?lang=de
 *   String show(long id, @Param @Default("en") String lang) {
 *     return "Book " + id + " in " + lang;
 *   }
 *
 *   @Route(method = HttpMethod.POST) // POST /books
 *   Link add(@Body String title) {
 *     return BooksLinks.show(7); // a 303 redirect to /books/7
 *   }
 * }
 * }</pre>
 *
 * <p>To serve the routes, list the class in a {@link WebApp}. The compiler also generates {@code
 * <Type>Links}, which has a link builder for each handler. Routes on an interface get link builders
 * too, and a class that implements the interface serves them.
 *
 * <p>Each parameter of a handler is one of these:
 *
 * <ul>
 *   <li>a path variable, if the parameter has the variable's name;
 *   <li>a query parameter, with {@link Param}, or several as one {@link QueryState};
 *   <li>a {@link Header}, a {@link Cookie} or the request {@link Body};
 *   <li>a value that middleware has added, with {@link Context};
 *   <li>the whole {@link Request}.
 * </ul>
 *
 * <p>The return type decides the response, and {@link Status} changes its status code:
 *
 * <ul>
 *   <li>A {@code Response} is sent as it is.
 *   <li>A {@code String} is sent as plain text.
 *   <li>{@code void} gives a 204.
 *   <li>A {@code Link} gives a 303 redirect.
 *   <li>An empty {@code Optional} gives a 404. So does null from a {@code @Nullable} handler.
 *   <li>A {@code Result<T>} is sent as its {@code T} would be, with the result's headers.
 *   <li>{@code Events} are sent as server-sent events, and a {@code WebSocket} upgrades the
 *       connection.
 *   <li>Any other type is sent as JSON.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Route {
  /**
   * Returns the path template, such as {@code /books/{id}}. Write it as plain text, with no
   * percent-encoding. Each segment has one of these forms:
   *
   * <ul>
   *   <li>{@code books} matches exactly that text.
   *   <li>{@code {id}} matches any one segment. Fixed text may stand around it, as in {@code
   *       {id}.json}.
   *   <li>{@code {id:[0-9]+}} matches a segment that the regular expression matches in full.
   *   <li>{@code {*path}} matches all remaining segments, at least one, as a {@code List}.
   * </ul>
   *
   * <p>If two templates match a path, the more specific one wins. The order of declaration never
   * matters.
   */
  String value() default "";

  /** Returns the HTTP method. The router answers HEAD and OPTIONS by itself. */
  HttpMethod method() default HttpMethod.GET;

  /**
   * Returns the name of the link builder. By default, that is the handler's name. Set it to tell
   * overloaded handlers apart.
   */
  String name() default "";

  /**
   * Returns this route's old path templates, so that old links keep working. A request for one gets
   * a 308 redirect to the present path, with its query kept.
   *
   * <p>Write each template in full: the class's prefix is not added. Each one must have all the
   * variables of the present template.
   */
  String[] formerly() default {};

  /**
   * Returns whether a class's prefix also applies to the routes that the class inherits. If so,
   * those routes move under the prefix, and their link builders are in this class's {@code
   * <Type>Links}. The routes of a generic supertype always move.
   */
  boolean inherited() default false;
}
