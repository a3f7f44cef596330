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
 * HTTP Basic authentication (RFC 7617). A subclass turns a name and a password into a principal,
 * which handlers take with {@code @Context}. All others get a 401 with a challenge. A CORS
 * preflight passes with no principal; a router never lets one reach a handler.
 *
 * @param <P> the type of the principal
 */
public abstract class BasicAuth<P> implements ContextProvider<P> {
  private final Class<P> type;
  final Authentication<P> authentication;

  /** Takes the type of the principal, and the name of the protected area in printable ASCII. */
  @SuppressWarnings("this-escape") // The check is only kept here.
  protected BasicAuth(Class<P> type, String realm) {
    this.type = requireNonNull(type, "type");
    this.authentication = new Authentication<>(type, this::check, realm, "Basic");
  }

  /** Returns the principal, or nothing if the name or the password is wrong. */
  protected abstract Optional<P> authenticate(String name, String password) throws Exception;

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
