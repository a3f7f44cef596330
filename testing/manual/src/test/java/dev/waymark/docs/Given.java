package dev.waymark.docs;

import dev.waymark.http.Request;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Router;
import java.util.Optional;
import java.util.Set;

/** What any Javadoc sample may use without showing it. A sample's own type of that name wins. */
@SuppressWarnings({
  "NullAway",
  "NonFinalStaticField",
  "MutablePublicArray"
}) // Samples are compiled and never run.
public final class Given {
  public static Request request;
  public static Router router;
  public static Users users;
  public static byte[] key;

  private Given() {}

  public record User(String name, Set<String> roles, boolean isAdmin) {}

  public interface Users {
    Optional<User> byToken(String token);
  }

  public static final class SignIn extends BearerAuth<User> {
    public SignIn() {
      super(User.class, "samples");
    }

    @Override
    protected Optional<User> authenticate(String token) {
      return users.byToken(token);
    }
  }
}
