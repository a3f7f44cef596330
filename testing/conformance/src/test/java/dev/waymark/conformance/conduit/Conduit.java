package dev.waymark.conformance.conduit;

import dev.waymark.annotation.Credentials;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Problem;
import dev.waymark.http.ProblemFormat;
import dev.waymark.http.Request;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Router;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** The RealWorld API: a blog with users who follow each other, articles and comments. */
@WebApp(
    routes = {Users.class, Profiles.class, Articles.class, Comments.class, Tags.class},
    guard = Member.class,
    problems = Conduit.Errors.class,
    invalidStatus = 422)
@OpenApi(title = "RealWorld Conduit API", version = "1.1.0")
final class Conduit {
  private Conduit() {}

  /** Returns the application with no data. */
  static Router router() {
    Members members = new Members();
    Posts posts = new Posts();
    Clock clock = Clock.systemUTC();
    return ConduitRouter.builder(
            new Users(members),
            new Profiles(members),
            new Articles(posts, clock),
            new Comments(posts, clock),
            new Tags(posts),
            new SignIn(members),
            new MaybeSignIn(members))
        .build();
  }

  @Credentials(scheme = "Token", name = "Token")
  static class SignIn extends BearerAuth<Member> {
    private final Members members;

    SignIn(Members members) {
      super(Member.class, "conduit");
      this.members = members;
    }

    @Override
    protected Optional<Member> authenticate(String token) {
      return members.find(member -> member.token.equals(token));
    }
  }

  @Credentials(scheme = "Token", name = "Token", optional = true)
  static final class MaybeSignIn extends SignIn {
    MaybeSignIn(Members members) {
      super(members);
    }
  }

  record Messages(List<String> body) {}

  record GenericError(Messages errors) {}

  static final class Errors implements ProblemFormat<GenericError> {
    @Override
    public GenericError format(Request request, Problem problem) {
      List<String> messages =
          problem.errors().isEmpty()
              ? List.of(problem.detail().orElse(problem.title()))
              : problem.errors().stream().map(Object::toString).toList();
      return new GenericError(new Messages(messages));
    }
  }

  /** Only its author may change it. */
  @Status(403)
  static final class NotYours extends RuntimeException {
    private static final long serialVersionUID = 1;

    private NotYours() {
      super("only its author may change it");
    }

    static void unlessSame(Member author, Member caller) {
      if (!author.equals(caller)) {
        throw new NotYours();
      }
    }
  }
}
