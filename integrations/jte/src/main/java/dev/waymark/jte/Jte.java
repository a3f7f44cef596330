package dev.waymark.jte;

import dev.waymark.http.Response;
import gg.jte.models.runtime.JteModel;

/**
 * Answers with a jte template. The methods of the {@code Templates} interface that jte generates
 * take a template's parameters, and return what this class renders:
 *
 * <pre>{@code
 * return Jte.html(templates.product(product));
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
