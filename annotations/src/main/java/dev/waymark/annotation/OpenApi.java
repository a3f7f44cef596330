package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the title, version and servers of a {@link WebApp}'s OpenAPI document, and can serve that
 * document.
 *
 * <pre>{@code
 * @WebApp(routes = Books.class)
 * @OpenApi(title = "Library", version = "2.1", serve = true) // GET /openapi.json
 * class Library {}
 *
 * class Books {
 *   @Route("/books/{id}")
 *   String show(long id) {
 *     return "Book " + id;
 *   }
 * }
 * }</pre>
 *
 * <p>The compiler writes the document even without this annotation. The files are {@code
 * META-INF/waymark/<App>/openapi.json} and {@code openapi.yaml}, where {@code <App>} is the
 * application's qualified name.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OpenApi {
  /** Returns the title; by default, the name of the application. */
  String title() default "";

  /** Returns the version of the API. */
  String version() default "unversioned";

  /** Returns the base URIs of the API, which may be relative. With none, it is {@code /}. */
  String[] servers() default {};

  /**
   * Returns whether the router answers {@code GET /openapi.json} and {@code GET /openapi.yaml}.
   * Both are routes like any other, behind the application's middleware and CORS policy.
   */
  boolean serve() default false;
}
