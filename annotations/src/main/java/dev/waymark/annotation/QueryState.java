package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Binds a whole query string or HTML form to one record, such as a page's filters, sorting and
 * pagination.
 *
 * <pre>{@code
 * @QueryState
 * record Search(Optional<String> q, @Param("tag") List<String> tags, @Default("1") int page) {}
 *
 * class Products {
 *   @Route("/products") // GET /products?q=tea&tag=green
 *   String list(Search search) {
 *     Search next = SearchBinder.builder(search).page(search.page() + 1).build();
 *     return "Next: " + ProductsLinks.list(next); // /products?q=tea&tag=green&page=2
 *   }
 * }
 * }</pre>
 *
 * <p>The compiler generates {@code <Type>Binder}, which parses, formats and copies the state. To
 * read the state from a form, put {@link Body} on the handler's parameter.
 *
 * <p>A component is required unless it is an {@code Optional}, is {@code @Nullable}, has a {@link
 * Default} or is a collection. To validate one component, use {@link Range}, {@link Length} or
 * {@link Size}. To validate several together, throw an {@code IllegalArgumentException} from the
 * constructor.
 *
 * <p>An immutable class works in place of a record. It needs one constructor, and an accessor for
 * each parameter of that constructor.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface QueryState {}
