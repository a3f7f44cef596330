package dev.waymark.middleware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.http.ContextProvider;
import dev.waymark.http.Handler;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Percent;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;

/**
 * Authenticates requests by user name and password, with HTTP Basic authentication (RFC 7617).
 * Extend it, and name the subclass in {@code @Use}.
 *
 * <pre>{@code
 * record Operator(String name) {}
 *
 * class OperatorLogin extends BasicAuth<Operator> {
 *   private final String secret;
 *
 *   OperatorLogin(String secret) {
 *     super(Operator.class, "operations");
 *     this.secret = secret;
 *   }
 *
 *   @Override
 *   protected Optional<Operator> authenticate(String name, String password) {
 *     return matches(password, secret) ? Optional.of(new Operator(name)) : Optional.empty();
 *   }
 * }
 * }</pre>
 *
 * <p>Handlers take the principal with {@code @Context}. A request with missing or wrong credentials
 * gets a 401 with {@code WWW-Authenticate}. A CORS preflight passes with no principal, but the
 * router never lets it reach a handler.
 *
 * @param <P> the type of the principal
 */
public abstract class BasicAuth<P> implements ContextProvider<P> {
  private final Class<P> type;
  final Authentication<P> authentication;

  /**
   * Takes the principal's type and the realm, which names the protected area in {@code
   * WWW-Authenticate}.
   *
   * @throws IllegalArgumentException unless the realm is printable ASCII
   */
  @SuppressWarnings("this-escape") // The check is only kept here.
  protected BasicAuth(Class<P> type, String realm) {
    this.type = requireNonNull(type, "type");
    this.authentication = new Authentication<>(type, this::check, realm, "Basic");
  }

  /** Returns the principal, or nothing if the name or the password is wrong. */
  protected abstract Optional<P> authenticate(String name, String password) throws Exception;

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

  private Optional<P> check(String credentials) throws Exception {
    String pair = decode(credentials);
    int colon = pair.indexOf(':');
    return colon < 0
        ? Optional.empty()
        : authenticate(pair.substring(0, colon), pair.substring(colon + 1));
  }

  /** Returns "" for anything but Base64 of UTF-8 with no control character. */
  private static String decode(String credentials) {
    try {
      String pair = Percent.utf8(Base64.getDecoder().decode(credentials));
      return pair == null || pair.chars().anyMatch(Character::isISOControl) ? "" : pair;
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }
}
