package dev.waymark.internal.binding;

import dev.waymark.http.Headers;
import dev.waymark.http.Request;
import dev.waymark.query.BindingProblem.Source;
import java.util.Optional;

/** Hands the parts of a request to a {@link Reading}. */
public final class RequestReading {
  private RequestReading() {}

  /** Reads the query, in one pass for all of a handler's keys. */
  public static Reading query(KeyTable keys, Request request, boolean lenient) {
    return new Reading(keys, Source.QUERY, lenient).scan(request.encodedQuery());
  }

  /** Reads headers. A list takes the comma-separated elements of all lines. */
  public static Reading headers(KeyTable keys, Request request, boolean lenient) {
    Reading reading = new Reading(keys, Source.HEADER, lenient);
    Headers headers = request.headers();
    for (int i = 0; i < keys.fields.length; i++) {
      for (String text : HeaderValues.of(keys.fields[i], headers)) {
        reading.accept(i, "", text);
      }
    }
    return reading;
  }

  /** Reads cookies. Of two with one leaf, the first counts: browsers put the nearest path first. */
  public static Reading cookies(KeyTable keys, Request request, boolean lenient) {
    Reading reading = new Reading(keys, Source.COOKIE, lenient);
    for (int i = 0; i < keys.fields.length; i++) {
      Optional<String> text = request.cookie(keys.fields[i].key);
      if (text.isPresent()) {
        reading.accept(i, "", text.get());
      }
    }
    return reading;
  }
}
