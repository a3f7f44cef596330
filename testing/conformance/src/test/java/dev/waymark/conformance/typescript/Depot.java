package dev.waymark.conformance.typescript;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.HEAD;
import static dev.waymark.http.HttpMethod.PATCH;
import static dev.waymark.http.HttpMethod.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Events;
import dev.waymark.http.Form;
import dev.waymark.http.HttpException;
import dev.waymark.http.Patch;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.http.Upload;
import dev.waymark.routing.Link;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** An application with each kind of parameter, body and result, for the TypeScript client. */
@WebApp(routes = {Depot.Crates.class, Depot.Desk.class, Depot.Feeds.class})
final class Depot {
  private Depot() {}

  enum Grade {
    TOP_SHELF,
    PLAIN
  }

  /**
   * A crate, which may hold others.
   *
   * @param id any long at all
   */
  record Crate(
      long id,
      String label,
      Grade grade,
      BigDecimal price,
      BigInteger atoms,
      double weight,
      @Nullable LocalDate due,
      List<List<Long>> grid,
      Map<String, Long> counts,
      Object extra,
      List<Crate> inside) {}

  record Page<T>(List<T> items, int total) {}

  record Change(Patch<String> label, Patch<Long> owner) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  sealed interface Move {}

  record Arrival(long crate) implements Move {}

  record Departure(long crate, String to) implements Move {}

  /** Told apart by their properties alone. */
  sealed interface Mark {}

  record Named(String name) implements Mark {}

  record Numbered(String name, long number) implements Mark {}

  record Stamp(long serial) {}

  record Permit(
      @JsonUnwrapped Stamp stamp,
      @JsonProperty("issued-to") String holder,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable String pin) {}

  sealed interface Loan {
    @Status(201)
    record Granted(long ticket) implements Loan {}

    @Status(204)
    record Yours() implements Loan {}

    @Status(409)
    record Taken(LocalDate until) implements Loan {}
  }

  @QueryState
  record Line(String item, @Default("1") int count) {}

  @QueryState
  record Order(
      String name,
      @Default("18") @Range(min = 18) int age,
      @Default("true") boolean news,
      List<Line> lines) {}

  @QueryState
  record Claim(String title, Upload photo, Optional<Upload> receipt, List<Upload> more) {}

  @Route("/crates")
  static final class Crates {
    @Route(method = POST)
    @Status(201)
    Result<Crate> add(@Body Crate crate) {
      return Result.of(crate)
          .withLocation(Depot_CratesLinks.stamp(crate.id()))
          .withHeader("X-Seen", crate.id() + " " + crate.price() + " " + crate.atoms());
    }

    @Route("/{id}")
    Optional<Stamp> stamp(long id) {
      return id == 0 ? Optional.empty() : Optional.of(new Stamp(id));
    }

    @Route
    Page<Grade> grades(@Param List<Grade> grade, @Param @Default("1") @Range(min = 1) int page) {
      return new Page<>(grade, page);
    }

    @Route(value = "/{id}", method = PATCH)
    String change(long id, @Body Change change) {
      return shown(change.label()) + " " + shown(change.owner());
    }

    private static String shown(Patch<?> patch) {
      return patch.isAbsent() ? "absent" : patch.isNull() ? "null" : "=" + patch.value();
    }

    @Route(value = "/{id}", method = DELETE)
    void remove(long id) {
      if (id == 0) {
        throw new HttpException(403, "Not yours.");
      }
    }

    @Route(value = "/{id}/loan", method = POST)
    Loan lend(long id) {
      if (id == 4) {
        throw new HttpException(409, "Closed for stocktaking.");
      } else if (id == 3) {
        return new Loan.Taken(LocalDate.of(2030, 1, 2));
      }
      return id == 2 ? new Loan.Yours() : new Loan.Granted(id);
    }

    @Route(value = "/moves", method = POST)
    List<Move> moves(@Body List<Move> moves) {
      return moves;
    }

    @Route("/marks")
    List<Mark> marks() {
      return List.of(new Named("a"), new Numbered("b", 2));
    }

    @Route(value = "/permits", method = POST)
    Permit permit(@Body Permit permit) {
      return new Permit(permit.stamp(), permit.holder() + permit.pin(), permit.pin());
    }

    @Route(value = "/search", method = POST)
    String search(@Body Optional<Stamp> filter) {
      return filter.map(stamp -> "serial " + stamp.serial()).orElse("all");
    }
  }

  @Route("/desk")
  static final class Desk {
    @Route("/headers/{name}")
    String headers(
        @Header("X-Count") @Default("1") int count,
        String name,
        @Cookie Optional<String> theme,
        @Header("X-Tags") List<String> tags,
        @Header("If-Modified-Since") Optional<Instant> since,
        Request request) {
      String date = request.header("If-Modified-Since").orElse("-");
      return String.join("|", name, "" + count, "" + tags, date, theme.orElse("-"));
    }

    @Route("/who")
    String who(@Header("X-User") Optional<String> user) {
      return user.orElse("nobody");
    }

    @Route(value = "/text", method = POST)
    String text(@Body String text) {
      return text + text.length();
    }

    @Route(value = "/bytes", method = POST)
    int bytes(@Body byte[] bytes) {
      return bytes.length;
    }

    @Route(value = "/go", method = POST)
    Link go(@Param long id) {
      return Depot_CratesLinks.stamp(id);
    }

    @Route("/raw/{status}")
    Response raw(int status) {
      return Response.of(status).withHeader("X-Raw", "yes");
    }

    @Route(value = "/ping", method = HEAD)
    Result<Void> ping() {
      return Result.empty().withHeader("X-Pong", "1");
    }

    @Route(value = "/plain-order", method = POST)
    String plainOrder(@Body Order order) {
      return order.toString();
    }

    @Route(value = "/order", method = POST)
    String order(@Body Form<Order> form) {
      return form.value().map(Order::toString).orElse("again: " + form.text("age"));
    }

    @Route(value = "/claim", method = POST)
    List<String> claim(@Body Claim claim) {
      return List.of(
          claim.title(),
          shown(claim.photo()),
          claim.receipt().map(Desk::shown).orElse("none"),
          claim.more().stream().map(Desk::shown).toList().toString());
    }

    private static String shown(Upload upload) {
      try (InputStream in = upload.stream()) {
        return upload.fileName()
            + " "
            + upload.mediaType()
            + " "
            + new String(in.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Route("/feeds")
  static final class Feeds {
    private final AtomicInteger left = new AtomicInteger();

    @Route("/stamps/{shelf}")
    Optional<Events<Stamp>> stamps(int shelf) {
      return Optional.of(Events.<Stamp>of(Feeds::sendThree)).filter(unused -> shelf > 0);
    }

    private static void sendThree(Events.Sink<Stamp> sink) {
      for (int id = sink.lastEventId().map(Integer::parseInt).orElse(0) + 1; id <= 3; id++) {
        sink.send("" + id, new Stamp(Long.MAX_VALUE - id));
      }
      sink.close();
    }

    /** Never ends by itself. */
    @Route("/notes")
    Events<String> notes() {
      return Events.<String>of(
              sink -> {
                sink.onClose(left::incrementAndGet);
                sink.send(" two\nlines 😀");
              })
          .withHeartbeat(Duration.ofMillis(20));
    }

    /** Returns how many readers of the notes have left. */
    @Route("/left")
    int left() {
      return left.get();
    }
  }
}
