package dev.waymark.conformance.openapi;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.annotation.WireName;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Link;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Lends <b>books</b>. */
@OpenApi(
    title = "Library: \"no\" #1",
    version = "1.10",
    servers = "https://library.test/v1",
    serve = true)
@WebApp(routes = {Library.Loans.class, Payloads.class})
final class Library {
  enum Order {
    DUE_FIRST,
    @WireName("a-z")
    TITLE
  }

  /**
   * A range of days.
   *
   * @param from the first day
   */
  @QueryState
  record Days(
      Optional<LocalDate> from,
      Optional<InstantRange> during,
      @Default("now-15m..now") RelativeDateRange window) {}

  /**
   * A search.
   *
   * @param page counted from one
   */
  @QueryState
  record Search(
      @Param("q") @Length(min = 2, max = 9) String text,
      @Default("1") @Range(min = 1, max = 50) int page,
      @Default("DUE_FIRST") Order order,
      @Default("on") boolean open,
      @Size(max = 3) List<String> tag,
      @Param(commaSeparated = true) Set<Long> ids,
      Map<String, Integer> attr,
      Days due) {}

  static final class Token extends BearerAuth<String> {
    Token() {
      super(String.class, "library");
    }

    @Override
    protected Optional<String> authenticate(String token) {
      return Optional.empty();
    }
  }

  static final class Staff extends BasicAuth<String> {
    Staff() {
      super(String.class, "staff");
    }

    @Override
    protected Optional<String> authenticate(String name, String password) {
      return Optional.empty();
    }
  }

  /** What is lent. */
  @Route("/loans")
  static final class Loans {
    /**
     * Finds loans. Those that are {@code overdue} come first.
     *
     * @param trace ties log lines together
     * @return the titles
     */
    @Route
    List<String> find(Search search, @Header("X-Trace") Optional<UUID> trace, @Cookie String desk) {
      return List.of();
    }

    /**
     * Shows a loan.
     *
     * @param id its number
     */
    @Route("/{id:[0-9]+}.txt")
    Optional<String> show(long id) {
      return Optional.empty();
    }

    @Route(method = HttpMethod.POST)
    @Use(Token.class)
    Link lend(@Body Payloads.Book book) {
      return Library_LoansLinks.show(1);
    }

    @Route(value = "/saved", method = HttpMethod.PUT)
    @Use(Staff.class)
    void save(@Body Search search) {}

    /**
     * Takes a scan.
     *
     * @deprecated scans are no longer kept
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Only the router calls it.
    @Route(value = "/scans/{*path}", method = HttpMethod.PUT)
    Response scan(List<String> path, @Body byte[] image) {
      return Response.noContent();
    }

    @Route("/live")
    WebSocket live() {
      return new WebSocket() {};
    }
  }
}
