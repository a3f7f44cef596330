package dev.waymark.robustness.scaling;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The application that is measured. */
@WebApp(routes = Subject.class)
final class Subject {
  /** Not comparable, so a hash table cannot order those that collide. */
  record Slug(String text) {}

  @QueryState
  record State(
      @Default("1") int page,
      List<String> tag,
      @Param(commaSeparated = true) List<String> csv,
      Set<String> name,
      Set<Slug> slug,
      Map<String, Slug> attr,
      Optional<BigDecimal> price,
      Optional<Duration> time,
      List<Row> rows) {}

  @QueryState
  record Row(@Default("1") int n) {}

  @Route("/")
  void query(State state, @Cookie Optional<String> id) {}

  @Route(value = "/", method = HttpMethod.POST)
  void form(@Body State state) {}

  @Route(value = "/page", method = HttpMethod.POST)
  void page(@Body Form<State> form) {}

  @Route("/files/{*path}")
  void files(List<String> path) {}
}
