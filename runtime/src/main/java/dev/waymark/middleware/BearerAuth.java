package dev.waymark.middleware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.http.ContextProvider;
import dev.waymark.http.Handler;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * Authenticates requests by a bearer token, such as a JWT, in the {@code Authorization} header (RFC
 * 6750). Extend it, and name the subclass in {@code @Use}.
 *
 * <pre>{@code
 * class SignIn extends BearerAuth<User> {
 *   SignIn() {
 *     super(User.class, "library");
 *   }
 *
 *   @Override
 *   protected Optional<User> authenticate(String token) {
 *     return users.byToken(token);
 *   }
 * }
 *
 * class Account {
 *   @Route("/me")
 *   @Use(SignIn.class)
 *   String me(@Context User user) {
 *     return user.name();
 *   }
 * }
 * }</pre>
 *
 * <p>A request with a missing or wrong token gets a 401 with {@code WWW-Authenticate}. A CORS
 * preflight passes with no principal, but the router never lets it reach a handler.
 *
 * <p>To read an API key, a cookie or another scheme, put {@code @Credentials} on the subclass.
 *
 * @param <P> the type of the principal
 */
public abstract class BearerAuth<P> implements ContextProvider<P> {
  private final Class<P> type;
  final Authentication<P> authentication;

  /**
   * Takes the principal's type and the realm, which names the protected area in {@code
   * WWW-Authenticate}.
   *
   * @throws IllegalArgumentException unless the realm is printable ASCII
   */
  @SuppressWarnings("this-escape") // The check is only kept here.
  protected BearerAuth(Class<P> type, String realm) {
    this.type = requireNonNull(type, "type");
    this.authentication = new Authentication<>(type, this::check, realm, "Bearer");
  }

  /**
   * Returns the principal, or nothing if the token is unknown or has expired.
   *
   * @param token visible ASCII, and never empty
   */
  protected abstract Optional<P> authenticate(String token) throws Exception;

  /**
   * Whether the two texts are equal. It compares in constant time, which prevents timing attacks.
   */
  protected static boolean matches(String given, String secret) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  @Override
  public final Class<P> providedType() {
    return type;
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    return authentication.handle(request, next);
  }

  private Optional<P> check(String token) throws Exception {
    for (int i = 0; i < token.length(); i++) {
      if (token.charAt(i) <= ' ' || token.charAt(i) > '~') {
        return Optional.empty();
      }
    }
    return authenticate(token);
  }
}
