package dev.waymark.example.api;

import static java.util.Objects.requireNonNull;

import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.example.web.Hrefs;
import dev.waymark.http.Response;
import dev.waymark.middleware.StaticFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Shows the shop's OpenAPI document in Swagger UI. */
@Route("/docs")
@Public
public final class ApiDocs {
  /** The shop's policy, but for the icons that Swagger UI has inside its style sheet. */
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>API · Kiln &amp; Leaf</title>
      <link rel="icon" href="%s">
      <link rel="stylesheet" href="%s">
      <div id="api"></div>
      <script src="%s"></script>
      <script src="%s"></script>
      </html>
      """;

  /** Serves the WebJar, whose folder is named after its version. */
  public static final class WebJar extends StaticFiles {
    public WebJar() {
      super(classPath("META-INF/resources/webjars/swagger-ui/" + version()).at("/docs"));
    }

    private static String version() {
      String file = "/META-INF/maven/org.webjars/swagger-ui/pom.properties";
      try (InputStream in = ApiDocs.class.getResourceAsStream(file)) {
        Properties pom = new Properties();
        pom.load(requireNonNull(in, "org.webjars:swagger-ui is not on the class path"));
        return pom.getProperty("version");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Returns this page. */
  @Route
  public Response page() {
    String html =
        PAGE.formatted(
            Hrefs.asset("icon.svg"),
            ApiDocsLinks.file("swagger-ui.css"),
            ApiDocsLinks.file("swagger-ui-bundle.js"),
            Hrefs.asset("api-docs.js"));
    return Response.html(html).withHeader("Content-Security-Policy", CONTENT_POLICY);
  }

  /** Returns one of the two files that the page needs. The WebJar's own demo page is not served. */
  @Route("/{name:swagger-ui[.]css|swagger-ui-bundle[.]js}")
  @Use(WebJar.class)
  public Response file(String name) {
    return Response.notFound();
  }
}
