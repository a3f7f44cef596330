package dev.waymark.example.web;

import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.http.Response;
import dev.waymark.middleware.StaticFiles;
import java.util.List;

/** The files in {@code static} on the class path. As a route, they have a link builder. */
@Public
public final class Assets {
  /** The middleware serves each file that exists, and so leaves only the others to the handler. */
  @Route("/static/{*path}")
  @Use(StaticFiles.class)
  public Response file(List<String> path) {
    return Response.notFound();
  }
}
