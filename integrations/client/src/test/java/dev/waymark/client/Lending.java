package dev.waymark.client;

import static dev.waymark.http.HttpMethod.DELETE;
import static dev.waymark.http.HttpMethod.POST;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Credentials;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.CacheControl;
import dev.waymark.http.HttpException;
import dev.waymark.http.Problem;
import dev.waymark.http.ProblemFormat;
import dev.waymark.http.Request;
import dev.waymark.http.Result;
import dev.waymark.http.SetCookie;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Link;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An API that declares its statuses, errors and guards. Its client stands alone. */
@Client
@Route("/books")
@Use(Lending.SignIn.class)
@WebApp(
    routes = {Lending.class, Lending.Tags.class},
    guard = Lending.User.class,
    problems = Lending.Errors.class,
    invalidStatus = 422)
final class Lending {
  record User(String name) {}

  record Book(long id, String title) {}

  record Failure(int code, String reason) {}

  /** The title is on the shelf already. */
  @Status(409)
  static final class Duplicate extends RuntimeException {
    private static final long serialVersionUID = 1;

    Duplicate(String message) {
      super(message);
    }
  }

  @Status(402)
  static final class Unpaid extends Exception {
    private static final long serialVersionUID = 1;
  }

  sealed interface Loan {
    @Status(201)
    record Granted(LocalDate due) implements Loan {}

    @Status(204)
    record Kept() implements Loan {}

    @Status(404)
    record Lost(String since) implements Loan {}
  }

  sealed interface Found<T> {
    @Status(200)
    record Whole<T>(List<T> items) implements Found<T> {}

    @Status(202)
    record Later<T>(int seconds) implements Found<T> {}
  }

  @Credentials(scheme = "Token")
  static class SignIn extends BearerAuth<User> {
    SignIn() {
      super(User.class, "books");
    }

    @Override
    protected Optional<User> authenticate(String token) throws Unpaid {
      if (token.equals("debtor")) {
        throw new Unpaid();
      }
      return Optional.of(new User(token)).filter(user -> !user.name().equals("stranger"));
    }
  }

  @Credentials(optional = true)
  static final class MaybeSignIn extends SignIn {}

  static final class Errors implements ProblemFormat<Failure> {
    @Override
    public Failure format(Request request, Problem problem) {
      return new Failure(problem.status(), problem.detail().orElse(problem.title()));
    }
  }

  /** Routes from a generic interface, behind an optional sign-in. */
  interface Listing<T, K> {
    @Route("/{key}")
    List<T> list(K key, @Context Optional<User> user);
  }

  @Client
  @Public
  @Route("/tags")
  interface TagsApi extends Listing<Book, DayOfWeek> {}

  @Use(MaybeSignIn.class)
  static final class Tags implements TagsApi {
    @Override
    public List<Book> list(DayOfWeek key, Optional<User> user) {
      return List.of(new Book(key.getValue(), user.map(User::name).orElse("nobody")));
    }
  }

  @Route(method = POST)
  @Status(201)
  Result<Book> add(
      @Param @Length(min = 1) String title, @Param @Default("1") int shelf, @Context User user)
      throws Duplicate {
    if (title.equals("Emma")) {
      throw new Duplicate("Emma is here already.");
    }
    return Result.of(new Book(7, title))
        .withLocation(LendingLinks.show(7))
        .withHeader("X-Shelf", user.name() + shelf)
        .withCookie(SetCookie.of("a", "1"))
        .withCookie(SetCookie.of("b", "2"));
  }

  @Route("/{id}")
  Optional<Result<String>> show(long id) {
    return id == 7
        ? Optional.of(Result.of("Ulysses").withCacheControl(CacheControl.noStore()))
        : Optional.empty();
  }

  @Route(value = "/{id}", method = DELETE)
  @Status(202)
  Result<Void> remove(long id) {
    return Result.empty().withHeader("X-Job", "j" + id);
  }

  @Route(value = "/{id}/loan", method = POST)
  Loan lend(long id) {
    return switch ((int) id) {
      case 1 -> new Loan.Granted(LocalDate.of(2030, 1, 2));
      case 2 -> new Loan.Kept();
      case 3 -> new Loan.Lost("May");
      default -> throw new HttpException(404, "No such book.");
    };
  }

  @Route("/search")
  Result<Found<Book>> search(@Param @Default("false") boolean now) {
    Found<Book> found =
        now ? new Found.Whole<>(List.of(new Book(1, "Emma"))) : new Found.Later<>(5);
    return Result.of(found).withETag("v1");
  }

  @Route("/latest")
  @Status(307)
  Link latest() {
    return LendingLinks.show(7);
  }

  @Route("/lazy")
  Stream<Long> lazy() throws Duplicate {
    return Stream.of(1L)
        .<Long>map(
            id -> {
              throw new Duplicate("Found twice.");
            });
  }
}
