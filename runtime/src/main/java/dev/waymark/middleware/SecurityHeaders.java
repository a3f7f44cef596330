package dev.waymark.middleware;

import dev.waymark.http.Handler;
import dev.waymark.http.Headers;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.time.Duration;

/**
 * Adds security headers, such as {@code Content-Security-Policy} and HSTS, to every response. Run
 * it as pre-routing middleware, so that error responses get them too.
 *
 * <pre>{@code
 * Router.builder().preRouting(SecurityHeaders.builder().frameOptions("SAMEORIGIN").build());
 * }</pre>
 *
 * <p>A header that the response has already is kept. The defaults are:
 *
 * <ul>
 *   <li>{@code Content-Security-Policy: default-src 'self'; base-uri 'self'; object-src 'none'}
 *   <li>{@code Referrer-Policy: strict-origin-when-cross-origin}
 *   <li>{@code Strict-Transport-Security: max-age=31536000}
 *   <li>{@code X-Content-Type-Options: nosniff}
 *   <li>{@code X-Frame-Options: DENY}
 * </ul>
 *
 * <p>{@code Strict-Transport-Security} is sent only over HTTPS, as RFC 6797 demands. Behind a proxy
 * that ends TLS, {@link ForwardedHeaders} must therefore run first.
 */
public class SecurityHeaders implements Middleware {
  private static final String HSTS = "Strict-Transport-Security";

  private final Headers secure;
  private final Headers plain;

  /** Adds the default headers. */
  public SecurityHeaders() {
    this(builder());
  }

  /** Adds the headers of a builder. */
  protected SecurityHeaders(Builder builder) {
    secure = builder.headers;
    plain = secure.without(HSTS);
  }

  /** Starts from the default headers. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    Response response = next.handle(request);
    Headers wanted = request.scheme().equals("https") ? secure : plain;
    Headers headers = response.headers();
    for (int i = 0; i < wanted.size(); i++) {
      if (!response.headers().contains(wanted.name(i))) {
        headers = headers.withAdded(wanted.name(i), wanted.value(i));
      }
    }
    return response.withHeaders(headers);
  }

  /** Chooses the headers. */
  public static final class Builder {
    private Headers headers = Headers.of("X-Content-Type-Options", "nosniff");

    private Builder() {
      contentSecurityPolicy("default-src 'self'; base-uri 'self'; object-src 'none'");
      referrerPolicy("strict-origin-when-cross-origin");
      frameOptions("DENY");
      hsts(Duration.ofDays(365), false);
    }

    /** Sets {@code Content-Security-Policy}. */
    public Builder contentSecurityPolicy(String policy) {
      return header("Content-Security-Policy", policy);
    }

    /** Sets {@code Referrer-Policy}. */
    public Builder referrerPolicy(String policy) {
      return header("Referrer-Policy", policy);
    }

    /** Sets {@code X-Frame-Options} to {@code DENY} or {@code SAMEORIGIN}. */
    public Builder frameOptions(String option) {
      if (!option.equalsIgnoreCase("DENY") && !option.equalsIgnoreCase("SAMEORIGIN")) {
        throw new IllegalArgumentException(
            "browsers know only DENY and SAMEORIGIN; to name sites, use frame-ancestors in the"
                + " content security policy");
      }
      return header("X-Frame-Options", option);
    }

    /**
     * Sets {@code Strict-Transport-Security}: how long browsers refuse plain HTTP for this host.
     * Zero turns HSTS off.
     *
     * @throws IllegalArgumentException if the age is negative
     */
    public Builder hsts(Duration maxAge, boolean includeSubdomains) {
      if (maxAge.isNegative()) {
        throw new IllegalArgumentException("the max age is negative; zero turns HSTS off");
      }
      String scope = includeSubdomains ? "; includeSubDomains" : "";
      return header(HSTS, "max-age=" + maxAge.toSeconds() + scope);
    }

    /** Sets any header, such as {@code Permissions-Policy}. */
    public Builder header(String name, String value) {
      headers = headers.with(name, value);
      return this;
    }

    /** Leaves a header out. */
    public Builder without(String name) {
      headers = headers.without(name);
      return this;
    }

    /** Returns the middleware. */
    public SecurityHeaders build() {
      return new SecurityHeaders(this);
    }
  }
}
