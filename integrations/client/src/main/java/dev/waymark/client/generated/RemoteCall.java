package dev.waymark.client.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.internal.MultipartBody;
import dev.waymark.generated.Field;
import dev.waymark.generated.StateBinder;
import dev.waymark.generated.UrlWriter;
import dev.waymark.http.Form;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.query.QueryBinder;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of one route: first its values are added, and then it is sent once. A value that could
 * not reach the handler as it is, is refused with an {@link IllegalArgumentException}.
 *
 * @param <T> its result
 */
@SuppressWarnings("exports")
public final class RemoteCall<T> {
  private final Draft draft;
  private final Reply<T> reply;

  private RemoteCall(Draft draft, Reply<T> reply) {
    this.draft = draft;
    this.reply = reply;
  }

  /** Starts a call. */
  public static RemoteCall<Response> to(HttpMethod method, String template, Link link) {
    return new RemoteCall<>(new Draft(method, template, link), Reply.response());
  }

  /** Starts the handshake of a WebSocket. */
  public static RemoteCall<Response> to(HttpMethod method, String template, WebSocketLink link) {
    return to(method, template, new UrlWriter(64).literal(link.toString()).link());
  }

  /** Adds a header, unless the value is null or an empty optional. */
  public <V> RemoteCall<T> header(String name, Field<V> field, @Nullable V value) {
    escaped(field, value)
        .forEach(text -> draft.header(name, field.inHeader(URLDecoder.decode(text, UTF_8))));
    return this;
  }

  /** Adds a header with commas between the elements, unless there are none. */
  public <V> RemoteCall<T> headerList(String name, Field<V> field, V value) {
    List<String> elements =
        escaped(field, value).stream().map(text -> URLDecoder.decode(text, UTF_8)).toList();
    if (!elements.isEmpty()) {
      String line = String.join(", ", elements);
      draft.header(name, line);
      if (!Headers.of(name, line).elements(name).equals(elements)) {
        throw new IllegalArgumentException(
            "cannot write "
                + name
                + ": an element is empty, or has a comma, an open quote or a space at an end");
      }
    }
    return this;
  }

  /** Adds a cookie, percent-encoded, unless the value is null or an empty optional. */
  public <V> RemoteCall<T> cookie(String name, Field<V> field, @Nullable V value) {
    escaped(field, value).forEach(text -> draft.cookie(name + "=" + text));
    return this;
  }

  /** Writes a field as a query would have it, so that all rules of links hold here too. */
  private static <V> List<String> escaped(Field<V> field, @Nullable V value) {
    return Stream.of(new UrlWriter(64).query(field, value).toString().split("&", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.substring(pair.indexOf('=') + 1))
        .toList();
  }

  /** Sets a body of encoded pairs. */
  public RemoteCall<T> form(String pairs) {
    return body("application/x-www-form-urlencoded", RequestBody.of(pairs.getBytes(UTF_8)));
  }

  /** Sets a body from the value of a form, as parts if its state can have an upload. */
  public <S> RemoteCall<T> form(QueryBinder<S> binder, Form<S> form, boolean multipart) {
    S state =
        form.value()
            .orElseThrow(
                () -> new IllegalArgumentException("cannot write the body: the form has no value"));
    if (multipart) {
      return multipart(binder, state);
    }
    StringJoiner pairs = new StringJoiner("&");
    StateBinder.parts(
        binder,
        state,
        (name, text) ->
            pairs.add(
                URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode((String) text, UTF_8)));
    return form(pairs.toString());
  }

  /** Sets a {@code multipart/form-data} body. */
  public <S> RemoteCall<T> multipart(QueryBinder<S> binder, S state) {
    MultipartBody parts = new MultipartBody();
    StateBinder.parts(binder, state, parts::add);
    draft.body(parts.contentType(), config -> parts.body());
    return this;
  }

  /** Sets a body of text. */
  public RemoteCall<T> text(String text) {
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException("cannot write the body: it has a lone surrogate");
    }
    return body("text/plain; charset=utf-8", RequestBody.of(text.getBytes(UTF_8)));
  }

  /** Sets a body of bytes. */
  public RemoteCall<T> bytes(byte[] bytes) {
    return body("application/octet-stream", RequestBody.of(bytes));
  }

  /** Sets a body that is read while it is sent. */
  public RemoteCall<T> stream(InputStream in) {
    return body("application/octet-stream", RequestBody.of(requireNonNull(in, "body"), -1));
  }

  /** Sets a JSON body, given its declared type. */
  public RemoteCall<T> json(Object value, Type type) {
    requireNonNull(value, "body");
    draft.body("application/json", config -> RequestBody.of(config.json().write(value, type)));
    return this;
  }

  /** Sets a body that is optional; with none, the request has no body. */
  public <V> RemoteCall<T> ifPresent(
      Optional<V> value, BiFunction<RemoteCall<T>, V, RemoteCall<T>> setter) {
    return value.map(present -> setter.apply(this, present)).orElse(this);
  }

  private RemoteCall<T> body(String contentType, RequestBody body) {
    draft.body(contentType, config -> body);
    return this;
  }

  /** Returns this call with what turns its response into a result. */
  public <R> RemoteCall<R> expecting(Reply<R> reply) {
    return new RemoteCall<>(draft, reply);
  }

  /** Sends the call and waits for its result. */
  public T send(ClientConfig config) {
    return Futures.await(sendAsync(config), draft.toString());
  }

  /** Sends the call and waits for its response, whatever the status. */
  public Response sendRaw(ClientConfig config) {
    return Futures.await(start(config, (request, response) -> response), draft.toString());
  }

  /** Sends the call. Cancelling the future aborts it. */
  public CompletableFuture<T> sendAsync(ClientConfig config) {
    return start(config, (request, response) -> reply.read(new Answer(config, request, response)));
  }

  private <R> CompletableFuture<R> start(
      ClientConfig config, BiFunction<ClientRequest, Response, R> read) {
    ClientRequest request = draft.request(config, reply.accept());
    CompletableFuture<R> outcome = new CompletableFuture<>();
    Redirects network = new Redirects(new Transport(config, outcome), reply.follows());
    return Futures.feed(
        new Attempts(config, network)
            .send(request)
            .thenApply(response -> read.apply(request, response)),
        outcome);
  }

  /** Opens a WebSocket, and waits until it is open. */
  public WebSocket.Session connect(ClientConfig config, WebSocket listener) {
    return Futures.await(connectAsync(config, listener), draft.toString());
  }

  /** Opens a WebSocket. */
  public CompletableFuture<WebSocket.Session> connectAsync(
      ClientConfig config, WebSocket listener) {
    return Upgrade.connect(
        config, draft.request(config, reply.accept()), requireNonNull(listener, "listener"));
  }

  /** Returns a stand-in for the remote handler, which connects when it is opened. */
  public WebSocket relay(ClientConfig config) {
    return new Relay(listener -> connect(config, listener));
  }
}
