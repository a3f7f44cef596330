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
 * Bearer token authentication (RFC 6750). A subclass turns a token into a principal, which handlers
 * take with {@code @Context}. All others get a 401 with a challenge. A CORS preflight passes with
 * no principal; a router never lets one reach a handler.
 *
 * <p>{@code Credentials} on the subclass has it read another scheme, a header or a cookie.
 *
 * @param <P> the type of the principal
 */
public abstract class BearerAuth<P> implements ContextProvider<P> {
  private final Class<P> type;
  final Authentication<P> authentication;

  /** Takes the type of the principal, and the name of the protected area in printable ASCII. */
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

  /** Compares in a time that does not tell how much of the secret was guessed. */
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
    return token.chars().allMatch(c -> c > ' ' && c <= '~')
        ? authenticate(token)
        : Optional.empty();
  }
}
