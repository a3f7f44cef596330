package dev.waymark.conformance.links;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import java.util.List;
import java.util.Map;

/** Handlers that keep the values that reached them. */
@WebApp(routes = Echo.class)
final class Echo {
  enum Sort {
    NAME_ASC,
    PRICE
  }

  record Pair(String left, String right) {
    static Pair parse(String text) {
      int slash = text.indexOf('/');
      return new Pair(text.substring(0, slash), text.substring(slash + 1));
    }

    @Override
    public String toString() {
      return left + "/" + right;
    }
  }

  @QueryState
  record Filter(
      @Default("x") String text,
      List<String> all,
      @Param(commaSeparated = true) List<String> csv,
      Map<String, String> extra) {}

  volatile List<Object> received = List.of();

  @Route("/{a}/{b}")
  void two(String a, String b, @Param String q, @Param long n) {
    received = List.of(a, b, q, n);
  }

  @Route("/é (1)/-/v{name}.json")
  void mixed(String name, Filter filter) {
    received = List.of(name, filter);
  }

  @Route("/files/-/{*path}")
  void files(List<String> path) {
    received = List.of(path);
  }

  @Route("/code/-/{code:[A-Z]{2}\\d+}/{page}")
  void code(String code, @Range(min = 1, max = 9) int page) {
    received = List.of(code, page);
  }

  @Route("/pair/-/{pair}")
  void pair(@Param List<Sort> sort, Pair pair, @Param("a\"b$L") List<Pair> more) {
    received = List.of(sort, pair, more);
  }
}
