package dev.waymark.generated;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.routing.RouteDefinition;
import java.io.InputStream;

/** Serves files that the processor wrote beside the class files. */
public final class Documents {
  private Documents() {}

  /**
   * Returns a GET route for a resource, which is read for each request and so takes no memory.
   *
   * @param owner a class of the module that holds the resource
   * @throws IllegalStateException if the resource was not packaged
   */
  public static RouteDefinition route(
      String path, String contentType, Class<?> owner, String resource) {
    if (owner.getResource(resource) == null) {
      throw new IllegalStateException(
          path + " cannot be served: package " + resource + " with " + owner.getName());
    }
    return RouteDefinition.of(
        HttpMethod.GET,
        path,
        request -> {
          try (InputStream in = owner.getResourceAsStream(resource)) {
            return Response.bytes(contentType, requireNonNull(in, resource).readAllBytes());
          }
        });
  }
}
