package lending;

import dev.waymark.annotation.Route;

/** A base class, whose routes a class of the application inherits. */
public abstract class Health {
  @Route("/health")
  public String health() {
    return "well";
  }

  @Route("/version")
  public abstract String version();
}
