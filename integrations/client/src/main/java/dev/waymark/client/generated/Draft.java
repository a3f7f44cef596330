package dev.waymark.client.generated;

import static java.util.stream.Collectors.joining;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.internal.Checks;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.RequestBody;
import dev.waymark.routing.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a call's arguments say of its request, before a configuration adds the rest. */
final class Draft {
  static final RequestBody NO_BODY = RequestBody.of(new byte[0]);

  private final HttpMethod method;
  private final String template;
  private final Link link;
  private final List<String> cookies = new ArrayList<>();
  private Headers headers = Headers.of();
  private @Nullable String contentType;
  private Function<ClientConfig, RequestBody> body = config -> NO_BODY;

  Draft(HttpMethod method, String template, Link link) {
    this.method = method;
    this.template = template;
    this.link = link;
  }

  void header(String name, String value) {
    Checks.header(name, value);
    headers = headers.with(name, value);
  }

  void cookie(String pair) {
    cookies.add(pair);
  }

  void body(String contentType, Function<ClientConfig, RequestBody> body) {
    this.contentType = contentType;
    this.body = body;
  }

  ClientRequest request(ClientConfig config, String accept) {
    Headers all =
        config.headers().contains("Accept")
            ? config.headers()
            : config.headers().with("Accept", accept);
    if (contentType != null) {
      all = all.with("Content-Type", contentType);
    }
    for (int i = 0; i < headers.size(); i++) {
      all = all.with(headers.name(i), headers.value(i));
    }
    if (!cookies.isEmpty()) {
      // Of two cookies with one name, a server takes the first.
      all =
          all.with(
              "Cookie",
              Stream.concat(cookies.stream(), all.all("Cookie").stream()).collect(joining("; ")));
    }
    return new ClientRequest(method, template, link.on(config.base()), all, body.apply(config));
  }

  @Override
  public String toString() {
    return method + " " + template;
  }
}
