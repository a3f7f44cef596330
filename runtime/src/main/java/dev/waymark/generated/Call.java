package dev.waymark.generated;

import static java.util.Objects.requireNonNull;

import dev.waymark.codec.Codec;
import dev.waymark.http.Form;
import dev.waymark.http.HttpException;
import dev.waymark.http.Json;
import dev.waymark.http.MatchedRoute;
import dev.waymark.http.Problem;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.internal.Refusals;
import dev.waymark.internal.binding.FormBody;
import dev.waymark.internal.binding.Reading;
import dev.waymark.internal.binding.RequestReading;
import dev.waymark.internal.binding.Transcoding;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import dev.waymark.query.QueryBinder;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Binds the parameters of one handler call. Problems are collected from every part of the request
 * until {@link #check()}; before that, the values that these methods return must not be used.
 */
@SuppressWarnings("exports")
public final class Call {
  private final Request request;
  private List<BindingProblem> problems = List.of();
  private boolean unreadable;

  /** What the first constructor that refused threw, which may have an exception mapper. */
  private @Nullable Throwable cause;

  private @Nullable Class<?> view;
  private @Nullable Class<?> answerView;
  private boolean lenient;
  boolean bound;

  /** Its temporary files are deleted when the call ends. */
  @Nullable FormBody formBody;

  Call(Request request) {
    this.request = request;
  }

  /** Returns the request. */
  public Request request() {
    return request;
  }

  /** Lets each bad value from here on take its default. */
  public void lenient() {
    lenient = true;
  }

  /** Returns a path value. One that does not parse names no resource, so that is a 404. */
  public <T> T path(String name, Codec<T> codec) {
    return parsePath(request.context(MatchedRoute.class).value(name), codec);
  }

  /** Returns the values of the rest variable. */
  public <T> List<T> rest(Codec<T> codec) {
    List<T> values = new ArrayList<>();
    for (String text : request.context(MatchedRoute.class).rest()) {
      values.add(parsePath(text, codec));
    }
    return Collections.unmodifiableList(values);
  }

  private static <T> T parsePath(String text, Codec<T> codec) {
    try {
      return requireNonNull(codec.parse(text));
    } catch (RuntimeException e) {
      throw new HttpException(Problem.of(404), e);
    }
  }

  /** Reads the query, in one pass for all of a handler's keys. */
  public Values query(Keys keys) {
    return finish(RequestReading.query(keys, request, lenient));
  }

  /** Reads headers. A list takes the comma-separated elements of all lines. */
  public Values headers(Keys keys) {
    return finish(RequestReading.headers(keys, request, lenient));
  }

  /** Reads cookies. Of two with one name, the first counts: browsers put the nearest path first. */
  public Values cookies(Keys keys) {
    return finish(RequestReading.cookies(keys, request, lenient));
  }

  private Values finish(Reading reading) {
    Values values = new Values(reading.values());
    add(reading);
    return values;
  }

  /** Returns the body, for a handler that takes its bytes. They must have no coding left. */
  public RequestBody body() {
    String refusal = Refusals.unknownCoding(request.headers().elements("Content-Encoding"));
    if (refusal != null) {
      throw new HttpException(415, refusal);
    }
    return request.body();
  }

  /** Reads a form body. */
  @SuppressWarnings("NullAway") // It is null only after a problem, and check() then throws.
  public <T> T form(QueryBinder<T> binder) {
    StateBinder<T> state = (StateBinder<T>) binder;
    formBody = new FormBody(request);
    Reading reading = formBody.read(state, lenient);
    T value = reading.state(state);
    add(reading);
    return value;
  }

  /** Reads a form body. Its problems go to the handler, and fail no call. */
  public <T> Form<T> submission(QueryBinder<T> binder) {
    formBody = new FormBody(request);
    return formBody.submission((StateBinder<T>) binder, lenient);
  }

  /** Reads only the properties of a {@code @JsonView} from a JSON body. */
  public void readingView(Class<?> view) {
    this.view = view;
  }

  /** Writes only the properties of a {@code @JsonView}, if the handler answers with JSON. */
  public void writingView(Class<?> view) {
    answerView = view;
  }

  /** Returns the request with the {@link Json} of that view, for a result that writes itself. */
  public Request requestInView() {
    return request.with(
        Json.class, request.context(Json.class).withView(requireNonNull(answerView)));
  }

  Response inView(Response response) {
    return answerView == null ? response : response.writtenBy(requestInView().context(Json.class));
  }

  /** Reads a JSON body. */
  public <T> T json(Class<T> type) {
    return readJson(type, false);
  }

  /** Reads a JSON body. */
  public <T> T json(GenericType<T> type) {
    return readJson(type.type(), false);
  }

  /** Reads a JSON body that may be left out, or be {@code null}. */
  public <T> Optional<T> optionalJson(Class<T> type) {
    return hasBody() ? Optional.ofNullable(readJson(type, true)) : Optional.empty();
  }

  /** Reads a JSON body that may be left out, or be {@code null}. */
  public <T> Optional<T> optionalJson(GenericType<T> type) {
    return hasBody() ? Optional.ofNullable(readJson(type.type(), true)) : Optional.empty();
  }

  /** Whether the body has a byte. It is buffered to tell, since it may be chunked. */
  public boolean hasBody() {
    long length = request.body().length().orElse(-1);
    return length < 0 ? request.body().bytes().length > 0 : length > 0;
  }

  // It is null only if it is optional, or after a problem, and check() then throws.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  private <T> T readJson(Type type, boolean optional) {
    // A page on any origin can post text/plain with no preflight, so the type is not guessed.
    String mediaType = request.mediaType().orElse("");
    if (!mediaType.equals("application/json") && !mediaType.endsWith("+json")) {
      throw new HttpException(415, "The body must have the Content-Type application/json.");
    }
    byte[] bytes = Transcoding.json(request.body());
    Json json = request.context(Json.class);
    try {
      Object value =
          bytes.length == 0 ? null : (view == null ? json : json.withView(view)).read(bytes, type);
      if (value == null && !optional) {
        add(List.of(Violations.because(Source.BODY, "", "the body has no value")), false);
      }
      return (T) value;
    } catch (BindingException e) {
      // If the charset is at fault, this says so; a parser would only point at some byte.
      request.body().text();
      add(e);
      return null;
    }
  }

  /**
   * Checks the constraints of a parameter, unless its value has a problem already. A path value
   * that they refuse names no resource, so that is a 404.
   */
  public void validate(Constrained parameter, Object handler, @Nullable Object value) {
    Source source = parameter.source;
    if (source != null && Violations.concerns(problems, source, parameter.key)) {
      return;
    }
    String key = parameter.key;
    String place = key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    for (BindingProblem problem :
        parameter.constraints.ofArgument(handler, parameter.method, parameter.index, value)) {
      if (source == null) {
        throw new HttpException(Problem.of(404), null);
      }
      add(List.of(Violations.moved(problem, source, place, name -> name)), true);
    }
  }

  private void add(Reading reading) {
    if (!reading.problems().isEmpty()) {
      add(reading.exception());
    }
  }

  private void add(BindingException found) {
    add(found.problems(), found.isInvalid());
    cause = cause == null ? found.getCause() : cause;
  }

  private void add(List<BindingProblem> more, boolean read) {
    problems = new ArrayList<>(problems);
    problems.addAll(more);
    unreadable |= !read;
  }

  /** Ends the binding, and throws if there was a problem. */
  public void check() {
    if (!problems.isEmpty()) {
      // Those who know a servlet's getParameter expect @Param to read a form too.
      BindingProblem first = problems.get(0);
      if (first.source() == Source.QUERY
          && first.value().isEmpty()
          && formBody == null
          && request.mediaType().orElse("").contains("form-")) {
        problems.add(
            Violations.because(
                Source.QUERY, "", "@Param reads the query, and only @Body reads a form"));
      }
      BindingException exception =
          unreadable ? new BindingException(problems) : BindingException.invalid(problems);
      exception.initCause(cause);
      throw exception;
    }
    bound = true;
  }
}
