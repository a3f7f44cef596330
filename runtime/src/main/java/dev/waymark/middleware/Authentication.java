package dev.waymark.middleware;

import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link BearerAuth} or {@link BasicAuth} read an API key, a cookie or another scheme, or
 * makes it optional. Use it in a router that is built by hand. Immutable.
 *
 * <pre>{@code
 * Router.builder().use(Authentication.of(new SignIn()).fromScheme("Token").optional());
 * }</pre>
 *
 * <p>With a {@code @WebApp}, put {@code @Credentials} on the middleware's class instead. Each
 * {@code from} method throws an {@code IllegalArgumentException} for a name that is not an HTTP
 * token.
 *
 * @param <P> the type of the principal
 */
public final class Authentication<P> implements Middleware {
  /** Turns the text that a client sent into a principal. */
  interface Check<P> {
    Optional<P> apply(String credentials) throws Exception;
  }

  private final Class<P> type;
  private final Check<P> check;
  private final String realm;

  /** The header that is read; null if it is the cookie of this name. */
  private final @Nullable String header;

  /** The cookie, or what the header starts with; null if the credentials are the whole header. */
  private final @Nullable String name;

  private final boolean optional;

  Authentication(Class<P> type, Check<P> check, String realm, String scheme) {
    this(requireNonNull(type, "type"), check, realm, "Authorization", scheme, false);
    if (!realm.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new IllegalArgumentException("a realm is printable ASCII: " + Quoting.brief(realm));
    }
  }

  private Authentication(
      Class<P> type,
      Check<P> check,
      String realm,
      @Nullable String header,
      @Nullable String name,
      boolean optional) {
    this.type = type;
    this.check = check;
    this.realm = realm;
    this.header = header;
    this.name = name;
    this.optional = optional;
  }

  /**
   * Returns middleware that requires {@code Authorization: Bearer}, and checks the token with this
   * instance.
   */
  public static <P> Authentication<P> of(BearerAuth<P> tokens) {
    return tokens.authentication;
  }

  /**
   * Returns middleware that requires {@code Authorization: Basic}, and checks the password with
   * this instance.
   */
  public static <P> Authentication<P> of(BasicAuth<P> passwords) {
    return passwords.authentication;
  }

  /**
   * Returns a copy that reads another scheme of the {@code Authorization} header, such as {@code
   * Token}.
   */
  public Authentication<P> fromScheme(String scheme) {
    return new Authentication<>(type, check, realm, "Authorization", token(scheme), optional);
  }

  /** Returns a copy that reads the whole value of a header, such as {@code X-Api-Key}. */
  public Authentication<P> fromHeader(String header) {
    return new Authentication<>(type, check, realm, token(header), null, optional);
  }

  /**
   * Returns a copy that reads a cookie. Browsers send cookies by themselves, so add {@link
   * CrossOriginProtection} against CSRF.
   */
  public Authentication<P> fromCookie(String cookie) {
    return new Authentication<>(type, check, realm, null, token(cookie), optional);
  }

  /**
   * Returns a copy that lets a request with no credentials pass, with no principal. Wrong
   * credentials still get a 401. A wrong cookie counts as none, since a visitor could not get rid
   * of an expired one.
   */
  public Authentication<P> optional() {
    return new Authentication<>(type, check, realm, header, name, true);
  }

  @Override
  public Response handle(Request request, Handler next) throws Exception {
    if (CorsPolicy.isPreflight(request)) {
      return next.handle(request);
    }
    String credentials = credentials(request);
    Optional<P> principal =
        credentials == null || credentials.isEmpty() ? Optional.empty() : check.apply(credentials);
    Response response;
    if (principal.isPresent()) {
      response = next.handle(request.with(type, principal.get()));
    } else if (optional && (credentials == null || header == null)) {
      response = next.handle(request);
    } else {
      return Response.unauthorized(challenge(credentials != null));
    }
    // A shared cache keeps apart what Authorization asked for, but knows of no other credentials.
    return hasScheme() && !optional
        ? response
        : response.withVary(header == null ? "Cookie" : header);
  }

  private boolean hasScheme() {
    return header != null && name != null;
  }

  private static String token(String name) {
    if (!Ascii.isToken(name)) {
      throw new IllegalArgumentException(
          Quoting.brief(name) + " cannot name a scheme, a header or a cookie");
    }
    return name;
  }

  /** Returns null if the client sent none, and "" for two headers, of which neither counts. */
  private @Nullable String credentials(Request request) {
    if (header == null) {
      return request.cookie(requireNonNull(name)).orElse(null);
    }
    Headers headers = request.headers();
    String line = null;
    for (int i = 0; i < headers.size(); i++) {
      if (Ascii.equalsIgnoreCase(headers.name(i), header)) {
        if (line != null) {
          return optional ? "" : null;
        }
        line = headers.value(i);
      }
    }
    if (line == null || name == null) {
      return line == null ? null : line.trim();
    }
    return Ascii.matchesAt(line, 0, name) && line.startsWith(" ", name.length())
        ? line.substring(name.length() + 1).trim()
        : null;
  }

  private String challenge(boolean wrong) {
    String scheme = hasScheme() ? requireNonNull(name) : "ApiKey";
    // For printable ASCII, JSON's quoting is also that of HTTP.
    String start = scheme + " realm=" + Quoting.json(realm);
    if (scheme.equals("Basic")) {
      return start + ", charset=\"UTF-8\"";
    }
    return wrong ? start + ", error=\"invalid_token\"" : start;
  }
}
