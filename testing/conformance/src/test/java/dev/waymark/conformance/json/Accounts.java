package dev.waymark.conformance.json;

import static dev.waymark.http.HttpMethod.PATCH;
import static dev.waymark.http.HttpMethod.POST;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.Nulls;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Events;
import dev.waymark.http.HttpException;
import dev.waymark.http.Patch;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One route for each rule of JSON bodies. */
@WebApp(routes = Accounts.class)
final class Accounts {
  record Stars(@JsonValue @Range(min = 1, max = 5) int value) {}

  record Item(
      @Length(min = 1, max = 3) String sku,
      @Range(min = 1) int count,
      @Range(decimalMin = "0.01") Optional<BigDecimal> price) {}

  record Order(
      @Size(min = 1, max = 3) List<Item> items,
      @Size(max = 1) @Length(max = 2) @Nullable Map<String, List<String>> notes,
      @Range(max = 4) Optional<Stars> stars) {}

  record NewUser(String name) {}

  record Wrapper<T>(T user) {}

  record Envelope<T>(Wrapper<T> inner, Wrapper<@Nullable T> spare, List<T> more) {}

  record Defaults(
      String name,
      List<String> tags,
      String role,
      String nick,
      String checked,
      @JsonSetter(nulls = Nulls.AS_EMPTY) int level) {
    Defaults {
      tags = tags == null ? List.of() : List.copyOf(tags);
      role = Objects.requireNonNullElse(role, "reader");
      if (nick == null || nick.isBlank()) {
        nick = "anonymous";
      }
      if (checked == null) {
        throw new IllegalArgumentException("checked is needed");
      }
      checked = checked.strip();
    }
  }

  static final class Taken extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static final class BadName extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    BadName() {
      super("a bad name");
    }
  }

  record Picky(String action) {
    Picky {
      switch (action) {
        case "http" -> throw new HttpException(422, "no");
        case "taken" -> throw new Taken();
        case "bad" -> throw new BadName();
        case "bug" -> throw new NullPointerException("a secret");
        default -> {}
      }
    }
  }

  interface Open {}

  interface Staff extends Open {}

  record Address(@JsonView(Open.class) String town, @JsonView(Staff.class) String street) {}

  @JsonView(Open.class)
  record Account(
      String name, List<Address> addresses, @JsonView(Staff.class) @Range(min = 1) int level) {}

  @JsonView(Open.class)
  static final class Flags {
    public int count;

    @JsonView(Staff.class)
    private boolean isAdmin;

    public boolean isAdmin() {
      return isAdmin;
    }
  }

  record Change(@Length(min = 1) Patch<String> bio, Patch<Address> address) {}

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  sealed interface Pet {}

  record Cat(int lives) implements Pet {}

  private static final Account ADA = new Account("Ada", List.of(new Address("Bath", "Mill")), 7);

  @Route(value = "/order", method = POST)
  Order order(@Body Order order) {
    return order;
  }

  @Route(value = "/wrapped", method = POST)
  void wrapped(@Body Wrapper<NewUser> body) {}

  @Route(value = "/loose", method = POST)
  void loose(@Body Wrapper<@Nullable NewUser> body) {}

  @Route(value = "/envelope", method = POST)
  void envelope(@Body Envelope<NewUser> body) {}

  @Route(value = "/list", method = POST)
  void list(@Body List<? extends NewUser> body) {}

  @Route(value = "/array", method = POST)
  void array(@Body NewUser[] body) {}

  @Route(value = "/map", method = POST)
  Map<String, List<@Nullable String>> map(@Body Map<String, List<@Nullable String>> body) {
    return body;
  }

  @Route(value = "/defaults", method = POST)
  Defaults defaults(@Body Defaults body) {
    return body;
  }

  @Route(value = "/picky", method = POST)
  void picky(@Body List<Picky> body) {}

  @Route("/open")
  @JsonView(Open.class)
  Optional<List<Account>> open() {
    return Optional.of(List.of(ADA));
  }

  @Route("/open-response")
  @JsonView(Open.class)
  Response openResponse() {
    return Response.json(ADA);
  }

  @Route("/open-events")
  @JsonView(Open.class)
  Response openEvents(Request request) {
    return Events.<Account>of(
            sink -> {
              sink.send(ADA);
              sink.close();
            })
        .toResponse(request, Account.class);
  }

  @Route(value = "/account", method = POST)
  String account(@Body @JsonView(Open.class) Account account) {
    return account.toString();
  }

  @Route("/flags")
  @JsonView(Open.class)
  Flags flags() {
    return new Flags();
  }

  @Route("/staff")
  @JsonView(Staff.class)
  Account staff() {
    return ADA;
  }

  @Route(value = "/change", method = PATCH)
  Change change(@Body Change change) {
    return change;
  }

  @Route(value = "/shapes", method = POST)
  List<Shape> shapes(@Body List<Shape> shapes) {
    return shapes;
  }

  @Route("/pets")
  Response pets() {
    return Response.created(AccountsLinks.pets(), new Wrapper<>(List.of(new Cat(9))));
  }

  @Route("/opaque")
  Response opaque(@Param boolean future) {
    return Response.json(future ? CompletableFuture.completedFuture(1) : Response.noContent());
  }

  @Route(value = "/nothing", method = POST)
  Void nothing() {
    return null;
  }

  @Route(value = "/maybe", method = POST)
  String maybe(@Body Optional<List<NewUser>> users) {
    return users.toString();
  }

  @Route(value = "/maybe-text", method = POST)
  String maybeText(@Body Optional<String> text) {
    return text.toString();
  }

  @Route("/codes/{code:[A-Z]+\\-\\d+}")
  void code(
      String code,
      @Param @Default("2024-01-01T10:00Z") Instant since,
      @Param @Default("2024-01-01T10:00+02:00") OffsetDateTime until,
      @Header String authorization,
      @Header Optional<String> accept) {}

  @Route("/guest")
  void guest(@Header Optional<String> authorization) {}
}
