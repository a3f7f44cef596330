package dev.waymark.client.generated;

import dev.waymark.client.ClientRequest;
import dev.waymark.client.Interceptor;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.uri.Uri;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Follows redirects. Any header or body may hold a credential, so another origin gets no body, and
 * only the headers that are known to hold none. What is dropped stays so on the way back.
 */
final class Redirects implements Interceptor.Chain {
  static final IntPredicate ALL = status -> true;

  /** The 307 and 308, which ask for the same request at another place. */
  static final IntPredicate REPEATING = status -> status >= 307;

  private static final Pattern RAW_BYTE = Pattern.compile("[\\x80-\\xFF]");
  private static final int MAX_HOPS = 5;
  private static final List<String> HARMLESS = List.of("Accept", "Accept-Language", "User-Agent");

  private final Interceptor.Chain transport;
  private final IntPredicate follows;

  /** Follows the statuses that the predicate takes. The others are results. */
  Redirects(Interceptor.Chain transport, IntPredicate follows) {
    this.transport = transport;
    this.follows = follows;
  }

  @Override
  public CompletableFuture<Response> proceed(ClientRequest request) {
    return send(request, MAX_HOPS);
  }

  private CompletableFuture<Response> send(ClientRequest request, int hopsLeft) {
    return transport
        .proceed(request)
        .thenCompose(
            response ->
                next(request, response)
                    .filter(unused -> hopsLeft > 0)
                    .map(next -> send(next, hopsLeft - 1))
                    .orElseGet(() -> CompletableFuture.completedFuture(response)));
  }

  /** Returns the request that a response asks for, if it is safe to send. */
  Optional<ClientRequest> next(ClientRequest request, Response response) {
    int status = response.status();
    Uri target = isRedirect(status) ? location(request, response).orElse(null) : null;
    if (target == null
        || !follows.test(status)
        // A 301 or 302 does not tell whether the request was carried out, or is still to be.
        || (status < 303 && !request.method().isIdempotent())
        || !isReachable(request.uri(), target)) {
      return Optional.empty();
    }
    boolean asGet = status == 303 && request.method() != HttpMethod.HEAD;
    RequestBody body = asGet ? Draft.NO_BODY : request.body();
    Headers headers = asGet ? request.headers().without("Content-Type") : request.headers();
    boolean sameOrigin = isSameOrigin(request.uri(), target);
    if (body.length().isEmpty() || (!sameOrigin && body.length().getAsLong() > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new ClientRequest(
            asGet ? HttpMethod.GET : request.method(),
            request.template(),
            target.withFragment(null),
            sameOrigin ? headers : harmless(headers),
            body));
  }

  /** HTTPS is never left for HTTP. */
  private static boolean isReachable(Uri from, Uri to) {
    String scheme = scheme(to);
    return (scheme.equals("https") || (scheme.equals("http") && scheme(from).equals("http")))
        && to.encodedHost().orElse("").matches("[A-Za-z0-9.-]+|\\[[0-9A-Fa-f:.]+]");
  }

  private static Headers harmless(Headers headers) {
    Headers kept = Headers.of();
    for (String name : HARMLESS) {
      for (String value : headers.all(name)) {
        kept = kept.withAdded(name, value);
      }
    }
    return kept;
  }

  static boolean isRedirect(int status) {
    return (status >= 301 && status <= 303) || status == 307 || status == 308;
  }

  static Optional<Uri> location(ClientRequest request, Response response) {
    return response
        .header("Location")
        .map(Redirects::escapeBytes)
        .flatMap(Uri::tryParseLenient)
        .map(request.uri()::resolve);
  }

  /**
   * A header has a character for each byte. Browsers escape those bytes, whatever their charset.
   */
  private static String escapeBytes(String header) {
    return RAW_BYTE
        .matcher(header)
        .replaceAll(raw -> String.format("%%%02X", (int) raw.group().charAt(0)));
  }

  static boolean isSameOrigin(Uri a, Uri b) {
    return scheme(a).equals(scheme(b))
        && a.encodedHost().orElse("").equalsIgnoreCase(b.encodedHost().orElse(""))
        && a.effectivePort().equals(b.effectivePort());
  }

  static String scheme(Uri uri) {
    return uri.scheme().orElse("").toLowerCase(Locale.ROOT);
  }
}
