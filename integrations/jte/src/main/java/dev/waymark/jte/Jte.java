package dev.waymark.jte;

import dev.waymark.http.Response;
import gg.jte.models.runtime.JteModel;

/**
 * Renders a jte template as an HTML response. Pass it what a method of jte's generated {@code
 * Templates} interface returns.
 *
 * <pre>{@code
 * interface Templates { // jte generates this from hello.jte
 *   gg.jte.models.runtime.JteModel hello(String name);
 * }
 *
 * record Pages(Templates templates) {
 *   @Route("/hello/{name}")
 *   Response hello(String name) {
 *     return Jte.html(templates.hello(name));
 *   }
 * }
 * }</pre>
 */
public final class Jte {
  private Jte() {}

  /**
   * Returns a 200 with a page. It is rendered at once and whole, so a template that throws gives a
   * clean 500, and the page can have a length and an ETag.
   *
   * @param page a template that was compiled with the content type {@code Html}, which is what
   *     makes jte escape text
   * @throws gg.jte.TemplateException with the template's name and line, if it throws
   */
  public static Response html(JteModel page) {
    return Response.html(page.render());
  }
}
