package dev.waymark.client;

import static java.util.Objects.requireNonNull;

import dev.waymark.client.internal.Checks;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.RequestBody;
import dev.waymark.uri.Uri;

/**
 * A request that a generated client is about to send, as an {@link Interceptor} sees it. It is
 * immutable: each {@code with} method returns a changed copy.
 */
public final class ClientRequest {
  private final HttpMethod method;
  private final String template;
  private final Uri uri;
  private final Headers headers;
  private final RequestBody body;

  /** Makes a request, as a generated client does, or a test of an {@link Interceptor}. */
  public ClientRequest(
      HttpMethod method, String template, Uri uri, Headers headers, RequestBody body) {
    this.method = requireNonNull(method, "method");
    this.template = requireNonNull(template, "template");
    this.uri = requireNonNull(uri, "uri");
    this.headers = requireNonNull(headers, "headers");
    this.body = requireNonNull(body, "body");
  }

  /** Returns the method. */
  public HttpMethod method() {
    return method;
  }

  /** Returns the route's template, such as {@code /products/{id}}, for logs and metrics. */
  public String template() {
    return template;
  }

  /** Returns the whole URI. */
  public Uri uri() {
    return uri;
  }

  /** Returns all headers but those that {@code java.net.http} adds. */
  public Headers headers() {
    return headers;
  }

  /** Returns the body. One with no known length is a stream, and can be sent only once. */
  public RequestBody body() {
    return body;
  }

  /**
   * Returns a copy with another URI. It keeps all headers, even {@code Authorization}, so name only
   * a server that you trust.
   */
  public ClientRequest withUri(Uri uri) {
    return new ClientRequest(method, template, uri, headers, body);
  }

  /**
   * Returns this request with one header line in place of all of that name.
   *
   * @throws IllegalArgumentException for a header that could not be sent as it is
   */
  public ClientRequest withHeader(String name, String value) {
    Checks.header(name, value);
    return new ClientRequest(method, template, uri, headers.with(name, value), body);
  }

  /** Returns this request with no header line of that name. */
  public ClientRequest withoutHeader(String name) {
    return new ClientRequest(method, template, uri, headers.without(name), body);
  }

  /** Returns the method and the template. Values are left out, since they may be secrets. */
  @Override
  public String toString() {
    return method + " " + template;
  }
}
