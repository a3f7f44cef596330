package odd;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.routing.Link;
import java.util.Optional;

/** Nested and package-private types, with names and text that mean something in Java source. */
class Outer {
  @QueryState
  record Names(
      @Default("1") int of,
      @Default("2") int build,
      @Default("3") int parse,
      @Param("class") Optional<String> kind,
      @Param("a\"b$L") Optional<String> quoted) {}

  static class Routes {
    @Route("/a*/b")
    String get(Names names) {
      return names.toString();
    }

    /** Its signature and its body both name generated classes. */
    static Link link(Outer_NamesBinder.Builder builder) {
      return Outer_RoutesLinks.get(builder.build());
    }
  }

  @WebApp(routes = Routes.class)
  static class App {}
}
