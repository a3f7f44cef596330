package dev.waymark.example.store;

import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.routing.Link;

/** The front door. */
@Public
public final class Home {
  /** A handler that returns a link answers with a redirect to it. */
  @Route("/")
  public Link index() {
    return ProductsLinks.list();
  }
}
