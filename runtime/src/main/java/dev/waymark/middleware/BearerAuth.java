package dev.waymark.middleware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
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
 * @param <P> the type of the principal
 */
public abstract class BearerAuth<P> implements ContextProvider<P> {
  private final Class<P> type;
  private final Challenge challenge;

  /** Takes the type of the principal, and the name of the protected area in printable ASCII. */
  protected BearerAuth(Class<P> type, String realm) {
    this.type = requireNonNull(type, "type");
    this.challenge = new Challenge("Bearer", realm);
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
    if (CorsPolicy.isPreflight(request)) {
      return next.handle(request);
    }
    String token = challenge.credentials(request);
    if (token == null) {
      return challenge.refusal("");
    }
    boolean wellFormed = !token.isEmpty() && token.chars().allMatch(c -> c > ' ' && c <= '~');
    Optional<P> principal = wellFormed ? authenticate(token) : Optional.empty();
    return principal.isEmpty()
        ? challenge.refusal(", error=\"invalid_token\"")
        : next.handle(request.with(type, principal.get()));
  }
}
