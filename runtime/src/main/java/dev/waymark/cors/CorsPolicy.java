package dev.waymark.cors;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Says which pages on other origins may call routes, by cross-origin resource sharing (CORS). Use
 * it in place of {@code @Cors} if the origins come from configuration. Immutable.
 *
 * <pre>{@code
 * CorsPolicy policy = CorsPolicy.production("https://app.example.com").credentials(true).build();
 * Router.builder().cors(policy);
 * }</pre>
 *
 * <p>A router applies the policy to every response, errors included. The policy also works as
 * middleware around any other handler.
 *
 * <p>CORS is not access control. A request from any other origin is still served, but its response
 * has no CORS headers. The reason for each denial is logged at debug level, under {@code
 * dev.waymark.cors}.
 */
public final class CorsPolicy implements Middleware {
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final String REQUEST_METHOD = "Access-Control-Request-Method";
  private static final String REQUEST_HEADERS = "Access-Control-Request-Headers";
  private static final int MAX_REQUESTED_HEADERS = 100;

  private final Origins origins;
  private final Set<HttpMethod> methods;
  private final @Nullable Set<String> headers;
  private final String exposedHeaders;
  private final boolean credentials;
  private final @Nullable Duration maxAge;
  private final int preflightStatus;

  private CorsPolicy(Builder builder) {
    origins = new Origins(builder.origins, builder.regexes, builder.predicates);
    methods = EnumSet.copyOf(builder.methods);
    headers = builder.headers == null ? null : new TreeSet<>(builder.headers);
    exposedHeaders = String.join(", ", builder.exposedHeaders);
    credentials = builder.credentials;
    maxAge = builder.maxAge;
    preflightStatus = builder.preflightStatus;
  }

  /**
   * Starts a policy that allows no origin yet, the route's own methods and any requested header.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a policy for pages on any port of the developer's machine, with credentials. */
  public static Builder development() {
    Builder builder = builder().credentials(true).maxAge(Duration.ZERO);
    for (String host : List.of("localhost", "127.0.0.1", "[::1]")) {
      builder.origins("http://" + host + ":*", "https://" + host + ":*");
    }
    return builder;
  }

  /**
   * Starts a policy for the given HTTPS origins, whose preflights browsers keep for two hours.
   *
   * @throws IllegalArgumentException for an origin that is not HTTPS
   */
  public static Builder production(String... origins) {
    Builder builder = builder().origins(origins).maxAge(Duration.ofHours(2));
    for (String origin : builder.origins) {
      if (!origin.startsWith("https://")) {
        throw new IllegalArgumentException(
            "a production origin starts with https://, unlike " + Quoting.brief(origin));
      }
    }
    return builder;
  }

  /**
   * Whether this is a CORS preflight: an OPTIONS request with {@code Origin} and {@code
   * Access-Control-Request-Method}.
   */
  public static boolean isPreflight(Request request) {
    return request.method() == HttpMethod.OPTIONS
        && request.headers().contains("Origin")
        && request.headers().contains(REQUEST_METHOD);
  }

  /** Whether pages on this origin, spelled as a browser sends it, are allowed. */
  public boolean allowsOrigin(String origin) {
    return origins.allows(origin);
  }

  /** Whether the allowed pages may send cookies. */
  public boolean allowsCredentials() {
    return credentials;
  }

  /** Answers a preflight, and adds the CORS headers to any other answer. */
  @Override
  public Response handle(Request request, Handler next) throws Exception {
    return isPreflight(request) ? preflight(request) : apply(request, next.handle(request));
  }

  /** Answers a preflight. A denial is a 403 with no CORS header. */
  public Response preflight(Request request) {
    String origin = request.header("Origin").orElse("");
    String method = request.header(REQUEST_METHOD).orElse("");
    List<String> requested = request.headers().elements(REQUEST_HEADERS);
    String denial = denial(origin, method, requested);
    Response response;
    if (denial != null) {
      log(request, origin, denial);
      response = Response.problem(403, "The CORS preflight is denied: " + denial + ".");
    } else {
      response =
          allow(Response.of(preflightStatus), origin)
              .withHeader("Access-Control-Allow-Methods", method);
      if (!requested.isEmpty()) {
        // Names are echoed even for "*", which would not cover Authorization.
        response =
            response.withHeader("Access-Control-Allow-Headers", String.join(", ", requested));
      }
      if (maxAge != null) {
        response = response.withHeader("Access-Control-Max-Age", Long.toString(maxAge.toSeconds()));
      }
    }
    return response.withHeader("Vary", "Origin, " + REQUEST_METHOD + ", " + REQUEST_HEADERS);
  }

  private @Nullable String denial(String origin, String method, List<String> requested) {
    if (!origins.allows(origin)) {
      return "the origin is not allowed";
    }
    if (!HttpMethod.find(method).map(this::allowsMethod).orElse(false)) {
      return "the method " + Quoting.brief(method) + " is not allowed";
    }
    if (requested.size() > MAX_REQUESTED_HEADERS) {
      return "it asks for more than " + MAX_REQUESTED_HEADERS + " headers";
    }
    for (String name : requested) {
      boolean listed =
          headers == null
              || headers.contains("*")
              || headers.contains(name.toLowerCase(Locale.ROOT));
      if (!listed || !Ascii.isToken(name)) {
        return "the header " + Quoting.brief(name) + " is not allowed";
      }
    }
    return null;
  }

  private boolean allowsMethod(HttpMethod method) {
    return methods.isEmpty()
        ? !isForbidden(method)
        : methods.contains(method)
            || (method == HttpMethod.HEAD && methods.contains(HttpMethod.GET));
  }

  private static boolean isForbidden(HttpMethod method) {
    return method == HttpMethod.CONNECT || method == HttpMethod.TRACE;
  }

  /**
   * Returns the response with the CORS headers that this request gets. For a preflight, call {@link
   * #preflight} instead.
   */
  public Response apply(Request request, Response response) {
    // "*" goes on every answer, so that a cache may hand any copy to any origin.
    Response varied = origins.isAny() ? response : response.withVary("Origin");
    String origin = request.header("Origin").orElse(null);
    if (origin == null && !origins.isAny()) {
      return varied;
    }
    String from = origin == null ? "" : origin;
    if (!origins.allows(from)) {
      // Browsers send Origin with a page's own POST too, and deny that nothing.
      if (request.isCrossOrigin()) {
        log(request, from, "the origin is not allowed");
      }
      return varied;
    }
    if (!allowsMethod(request.method()) && !isPreflight(request)) {
      log(request, from, "the method is not allowed");
      return varied;
    }
    Response allowed = allow(varied, from);
    return exposedHeaders.isEmpty()
        ? allowed
        : allowed.withHeader("Access-Control-Expose-Headers", exposedHeaders);
  }

  private Response allow(Response response, String origin) {
    Response allowed = response.withHeader(ALLOW_ORIGIN, origins.isAny() ? "*" : origin);
    return credentials ? allowed.withHeader("Access-Control-Allow-Credentials", "true") : allowed;
  }

  private void log(Request request, String origin, String reason) {
    if (Log.LOGGER.isLoggable(Level.DEBUG)) {
      Log.LOGGER.log(
          Level.DEBUG,
          "Denied " + request + " from " + Quoting.brief(origin) + ": " + reason + "; " + this);
    }
  }

  /** Puts off starting the logging system until there is something to log. */
  private static final class Log {
    static final System.Logger LOGGER = System.getLogger("dev.waymark.cors");
  }

  /** Describes the policy in one line. */
  @Override
  public String toString() {
    return "origins "
        + origins
        + (methods.isEmpty() ? "" : ", methods " + methods)
        + (headers == null ? "" : ", headers " + headers)
        + (exposedHeaders.isEmpty() ? "" : ", exposes [" + exposedHeaders + "]")
        + (credentials ? ", credentials" : "")
        + (maxAge == null ? "" : ", max age " + maxAge.toSeconds() + "s");
  }

  /**
   * Builds a policy. Each method throws an {@link IllegalArgumentException} for a setting that is
   * unsafe or that browsers would reject. The message gives the fix.
   */
  public static final class Builder {
    /** No regex that means to name a domain matches this one. */
    private static final String STRANGER = "https://stranger.invalid";

    private final List<String> origins = new ArrayList<>();
    private final List<Pattern> regexes = new ArrayList<>();
    private final List<Predicate<String>> predicates = new ArrayList<>();
    private final EnumSet<HttpMethod> methods = EnumSet.noneOf(HttpMethod.class);
    private final Set<String> exposedHeaders = new LinkedHashSet<>();
    private @Nullable Set<String> headers;
    private boolean credentials;
    private @Nullable Duration maxAge;
    private int preflightStatus = 204;
    private PublicSuffixes suffixes = new Installed();

    private Builder() {}

    /**
     * Allows origins such as {@code https://app.example.com}, {@code https://*.example.com} (any
     * subdomain, at any depth), {@code http://localhost:*} (any port), {@code null} or {@code *}.
     */
    public Builder origins(String... origins) {
      for (String origin : origins) {
        boolean special = origin.equals("*") || origin.equals("null");
        this.origins.add(special ? origin : OriginPattern.parse(origin, suffixes).toString());
      }
      return this;
    }

    /** Allows each origin that a regular expression matches whole. */
    public Builder originRegex(String regex) {
      try {
        regexes.add(Pattern.compile(regex));
      } catch (PatternSyntaxException e) {
        throw new IllegalArgumentException(
            "the origin regex " + Quoting.brief(regex) + " is invalid: " + e.getDescription(), e);
      }
      return this;
    }

    /**
     * Allows each origin that the predicate accepts. The predicate is never called for the origin
     * {@code "null"}.
     */
    public Builder originsMatching(Predicate<String> test) {
      predicates.add(requireNonNull(test, "test"));
      return this;
    }

    /** Allows only these methods. */
    public Builder methods(HttpMethod... methods) {
      for (HttpMethod method : methods) {
        if (isForbidden(method)) {
          throw new IllegalArgumentException("browsers never send " + method + "; remove it");
        }
        this.methods.add(method);
      }
      return this;
    }

    /** Allows only these request headers, or with {@code *} any. */
    public Builder headers(String... names) {
      Set<String> allowed = headers == null ? new HashSet<>() : headers;
      for (String name : names) {
        allowed.add(checkedName(name).toLowerCase(Locale.ROOT));
      }
      headers = allowed;
      return this;
    }

    /** Lets pages read these response headers, or with {@code *} all. */
    public Builder exposedHeaders(String... names) {
      for (String name : names) {
        if (Ascii.equalsIgnoreCase(name, "Set-Cookie")
            || Ascii.equalsIgnoreCase(name, "Set-Cookie2")) {
          throw new IllegalArgumentException(
              "browsers never show "
                  + name
                  + " to a page; remove it, and allow credentials to have cookies stored");
        }
        exposedHeaders.add(checkedName(name));
      }
      return this;
    }

    /** Sets whether pages may send cookies and read the answers to such requests. */
    public Builder credentials(boolean credentials) {
      this.credentials = credentials;
      return this;
    }

    /** Sets how long a browser may keep the answer to a preflight; unset, that is five seconds. */
    public Builder maxAge(Duration maxAge) {
      if (maxAge.isNegative()) {
        throw new IllegalArgumentException("the max age is negative; write 0 to turn caching off");
      }
      this.maxAge = maxAge;
      return this;
    }

    /** Sets the status of an allowed preflight, 204 by default. */
    public Builder preflightStatus(int status) {
      if (status < 200 || status > 299) {
        throw new IllegalArgumentException(
            "browsers fail a preflight with status " + status + "; write 204 or 200");
      }
      preflightStatus = status;
      return this;
    }

    /** Sets the list that later calls of {@link #origins} check subdomain wildcards against. */
    public Builder publicSuffixes(PublicSuffixes suffixes) {
      this.suffixes = requireNonNull(suffixes, "suffixes");
      return this;
    }

    /**
     * Returns the policy.
     *
     * @throws IllegalArgumentException if credentials are allowed together with the origin {@code
     *     *} or {@code null}, a regex that matches any site, or the header {@code *}
     */
    public CorsPolicy build() {
      if (credentials) {
        refuse(origins.contains("*"), "any origin (\"*\")", "list the origins that you trust");
        refuse(
            regexes.stream().anyMatch(regex -> regex.matcher(STRANGER).matches()),
            "an origin regex that matches any site",
            "name your own domain in it");
        refuse(origins.contains("null"), "the origin \"null\"", "remove it: any page can claim it");
        refuse(
            headers != null && headers.contains("*"),
            "the header wildcard",
            "list the headers, or leave them out to allow those that are requested");
        refuse(exposedHeaders.contains("*"), "the exposed header wildcard", "list the headers");
      }
      return new CorsPolicy(this);
    }

    private static void refuse(boolean present, String what, String fix) {
      if (present) {
        throw new IllegalArgumentException("credentials cannot go with " + what + "; " + fix);
      }
    }

    private static String checkedName(String name) {
      if (!Ascii.isToken(name)) {
        throw new IllegalArgumentException(
            Quoting.brief(name)
                + " is not a header name; write each name on its own, with no space, comma or colon");
      }
      return name;
    }
  }

  private static final class Installed implements PublicSuffixes {
    @Override
    public boolean isPublicSuffix(String host) {
      return ServiceLoader.load(PublicSuffixes.class)
          .findFirst()
          .map(list -> list.isPublicSuffix(host))
          .orElse(false);
    }
  }
}
