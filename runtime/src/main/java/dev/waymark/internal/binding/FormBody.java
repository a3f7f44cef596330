package dev.waymark.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.http.Form;
import dev.waymark.http.HttpException;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Refusals;
import dev.waymark.query.BindingProblem.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The body of one request as a form of either encoding, and the temporary files that it takes. */
public final class FormBody {
  private static final String PAIRS = "application/x-www-form-urlencoded";
  private static final String PARTS = "multipart/form-data";

  private final Request request;
  private final int limit;
  private final List<Path> temporary = new ArrayList<>();

  public FormBody(Request request) {
    this.request = request;
    this.limit = request.context(Limits.class).queryPairs();
  }

  /** Reads it by the rules of a query. */
  public Reading read(StateDefinition<?> state, boolean lenient) {
    Reading reading = new Reading(state.keys, Source.BODY, lenient).limitingElements(limit);
    if (!request.mediaType().orElse("").equals(PAIRS)) {
      FormInput input = new FormInput(reading);
      parts(state, input);
      return input.bind(false);
    }
    return reading.scan(encodedPairs());
  }

  /** Reads it as a browser means it, and keeps what was typed. */
  public <T> Form<T> submission(StateDefinition<T> state, boolean lenient) {
    FormInput input =
        new FormInput(new Reading(state.keys, Source.BODY, lenient).limitingElements(limit));
    if (request.mediaType().orElse("").equals(PAIRS)) {
      split(encodedPairs(), input);
    } else {
      parts(state, input);
    }
    Reading reading = input.bind(true);
    T value = reading.state(state);
    return new BoundForm<>(state.keys, value, List.copyOf(reading.problems()), input.texts, null);
  }

  private String encodedPairs() {
    String form = Transcoding.form(request.body());
    if (Refusals.hasMorePairs(form, limit)) {
      throw new HttpException(400, Refusals.tooManyPairs("form", limit));
    }
    return form;
  }

  /** Decodes each pair. A value that is not UTF-8 is given as bytes. */
  static void split(String encoded, BiConsumer<String, Object> pairs) {
    for (int start = 0, end; start < encoded.length(); start = end + 1) {
      end = encoded.indexOf('&', start);
      end = end < 0 ? encoded.length() : end;
      int equals = start;
      while (equals < end && encoded.charAt(equals) != '=') {
        equals++;
      }
      String key = end == start ? null : Percent.decode(encoded, start, equals, true);
      if (key != null) {
        String text = equals == end ? "" : Percent.decode(encoded, equals + 1, end, true);
        pairs.accept(key, text == null ? encoded.substring(equals + 1, end).getBytes(UTF_8) : text);
      }
    }
  }

  private void parts(StateDefinition<?> state, FormInput input) {
    Multipart multipart = Multipart.INSTALLED;
    if (multipart == null || !request.mediaType().orElse("").equals(PARTS)) {
      String types = multipart == null ? PAIRS : PAIRS + " or " + PARTS;
      throw new HttpException(415, "The body must have the Content-Type " + types + ".");
    }
    multipart.read(request, name -> state.keys.fieldOf(name) != null, input, temporary);
  }

  /** Hands the files to a response that may read them while it is sent, to delete when closed. */
  public Response deletingAfter(Response response) {
    if (temporary.isEmpty()) {
      return response;
    }
    Response written = response.writtenBy(request.context(Json.class));
    ResponseBody body = written.body();
    if (body.buffer().isPresent()) {
      return written;
    }
    List<Path> files = List.copyOf(temporary);
    temporary.clear();
    return written.withBody(
        ResponseBody.streamed(
            body::writeTo,
            body.length().orElse(-1),
            () -> {
              try {
                body.close();
              } finally {
                delete(files);
              }
            }));
  }

  /** Deletes the files that no response has taken over. */
  public void close() {
    delete(temporary);
  }

  private static void delete(List<Path> files) {
    for (Path file : files) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        System.getLogger("dev.waymark")
            .log(System.Logger.Level.WARNING, "Cannot delete " + file, e);
      }
    }
  }
}
