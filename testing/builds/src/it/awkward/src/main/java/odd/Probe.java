package odd;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Link;
import dev.waymark.routing.Router;
import java.util.Optional;

public final class Probe {
  private Probe() {}

  public static String roundTrip() {
    Outer.Names names = new Outer.Names(4, 5, 6, Optional.of("k"), Optional.of("q"));
    Link link = Outer.Routes.link(Outer_NamesBinder.builder(names));
    Router router = Outer_AppRouter.builder().build();
    return link + " -> " + router.handle(Request.of(HttpMethod.GET, link)).bodyText();
  }
}
