package dev.waymark.client.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.ClientException;
import dev.waymark.client.ClientRequest;
import dev.waymark.client.StatusException;
import dev.waymark.generated.UrlWriter;
import dev.waymark.http.Problem;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.http.Result;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Link;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A response, with the ways of reading it. */
record Answer(ClientConfig config, ClientRequest request, Response response) {
  private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([\\w.:+-]+)");
  private static final int MAX_DETAIL = 300;

  int status() {
    return response.status();
  }

  boolean isSuccess() {
    return status() / 100 == 2;
  }

  /** Whether its point is its {@code Location}: a 303, or a success such as a 201 that has one. */
  boolean isLink() {
    return status() == 303 || (isSuccess() && response.headers().contains("Location"));
  }

  private String mediaType() {
    return response
        .header("Content-Type")
        .orElse("")
        .replaceFirst(";.*", "")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  private String charset() {
    Matcher named = CHARSET.matcher(response.header("Content-Type").orElse(""));
    return named.find() ? named.group(1) : "UTF-8";
  }

  /** The transport has undone gzip by now. */
  private ResponseBody plainBody() {
    String coding = response.header("Content-Encoding").orElse("identity");
    if (!coding.equalsIgnoreCase("identity") && response.body().length().orElse(-1) != 0) {
      Transport.closeQuietly(response.body());
      throw unreadable("the unknown Content-Encoding " + shown(coding), null);
    }
    return response.body();
  }

  /** Returns the body of a stream of events, which the caller closes. */
  ResponseBody events() {
    if (!isSuccess()) {
      throw failure();
    } else if (!mediaType().equals("text/event-stream")) {
      throw unexpectedType("text/event-stream");
    }
    return plainBody();
  }

  String text() {
    String charset = charset();
    try {
      return Charset.forName(charset)
          .newDecoder()
          .decode(ByteBuffer.wrap(plainBody().bytes()))
          .toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw unreadable("a body that cannot be read as " + charset, e);
    }
  }

  Object json(Type type) {
    byte[] bytes = plainBody().bytes();
    String mediaType = mediaType();
    if (bytes.length == 0) {
      throw unreadable("an empty body, where JSON was expected", null);
    } else if (!mediaType.equals("application/json") && !mediaType.endsWith("+json")) {
      throw unexpectedType("JSON");
    }
    return json(charset().equalsIgnoreCase("UTF-8") ? bytes : text().getBytes(UTF_8), type);
  }

  private ClientException unexpectedType(String expected) {
    String found = mediaType().isEmpty() ? "no Content-Type" : shown(mediaType());
    return unreadable(found + ", where " + expected + " was expected", null);
  }

  Object json(byte[] bytes, Type type) {
    try {
      Object value = config.json().readResponse(bytes, type);
      if (value == null) {
        throw unreadable("null, where a value was expected", null);
      }
      return value;
    } catch (BindingException e) {
      throw unreadable(
          "a body that is no " + type.getTypeName() + ": " + shown(e.problems().toString()), e);
    }
  }

  /**
   * Returns the {@code Location} from the root of the application, as its handler built it. Behind
   * a proxy that takes the prefix off, it comes with none.
   */
  Link link() {
    return findLink().orElseThrow(() -> unreadable("no Location within the application", null));
  }

  private Optional<Link> findLink() {
    return Redirects.location(request, response)
        .filter(
            uri ->
                Redirects.isSameOrigin(uri, request.uri()) && uri.encodedPath().matches("/(?!/).*"))
        .map(this::fromRoot);
  }

  private Link fromRoot(Uri target) {
    String prefix = config.base().encodedPath().replaceFirst("/$", "");
    String path = target.encodedPath();
    boolean prefixed = path.startsWith(prefix + "/") && !path.startsWith(prefix + "//");
    return new UrlWriter(64)
        .literal(prefixed ? path.substring(prefix.length()) : path)
        .literal(target.encodedQuery().map(query -> "?" + query).orElse(""))
        .literal(target.encodedFragment().map(fragment -> "#" + fragment).orElse(""))
        .link();
  }

  /** Returns a value with this response's headers. */
  @SuppressWarnings("unchecked") // Only a Void is null.
  <T> Result<T> result(@Nullable T value) {
    Result<T> result =
        (value == null ? (Result<T>) Result.empty() : Result.of(value))
            .withHeaders(response.headers());
    return findLink()
        .<UriReference>map(link -> link)
        .or(() -> Redirects.location(request, response))
        .map(result::withLocation)
        .orElse(result);
  }

  /**
   * Returns the body if it is JSON that has all that the type promises, and no RFC 9457 problem.
   */
  Optional<Object> jsonIfWhole(Type type) {
    try {
      return mediaType().equals("application/json")
          ? Optional.ofNullable(config.json().read(response.body().bytes(), type))
          : Optional.empty();
    } catch (BindingException other) {
      return Optional.empty();
    }
  }

  StatusException failure() {
    Optional<Problem> problem =
        status() >= 400 && mediaType().equals("application/problem+json")
            ? ProblemReader.read(config, response)
            : Optional.empty();
    String said = problem.map(p -> ": " + shown(p.detail().orElse(p.title()))).orElse("");
    if (Redirects.isRedirect(status())) {
      said = ", a redirect that could not be followed";
    }
    return new StatusException(
        request + " answered " + status() + said, response, problem.orElse(null), config::json);
  }

  private ClientException unreadable(String what, @Nullable Throwable cause) {
    return new ClientException(
        ClientException.Reason.UNREADABLE,
        request + " answered " + status() + " with " + what,
        cause);
  }

  /** Keeps the server's text to one short line, since messages go into logs. */
  private static String shown(String text) {
    String start = text.length() > MAX_DETAIL ? text.substring(0, MAX_DETAIL) + "..." : text;
    return start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
