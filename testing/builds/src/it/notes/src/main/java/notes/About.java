package notes;

import dev.waymark.annotation.Route;

public final class About {
  @Route("/about")
  public String about() {
    return "about us";
  }

  @Route("/terms") public String terms() { return "terms"; }
}
