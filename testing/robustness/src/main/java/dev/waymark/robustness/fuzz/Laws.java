package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the targets share: ways to cut an input up, and to state what must hold. */
final class Laws {
  private Laws() {}

  static void require(boolean holds, String law, Object subject) {
    if (!holds) {
      throw new AssertionError(law + ": " + subject);
    }
  }

  static void same(Object expected, Object actual, String law) {
    if (!expected.equals(actual)) {
      throw new AssertionError(law + ": expected " + expected + ", got " + actual);
    }
  }

  /** Returns the result, or nothing if the step throws the one exception that it documents. */
  static <T> Optional<T> unless(Class<? extends RuntimeException> documented, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (RuntimeException e) {
      if (!documented.isInstance(e)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Returns exactly that many lines; the last takes the rest, and missing ones are empty. */
  static List<String> lines(String input, int count) {
    List<String> lines = new ArrayList<>(Arrays.asList(input.split("\n", count)));
    lines.addAll(Collections.nCopies(count - lines.size(), ""));
    return lines;
  }

  /** Returns the text as a server would hand it over in a header: Latin-1, with no controls. */
  static String headerValue(String text) {
    StringBuilder value = new StringBuilder();
    for (byte octet : text.getBytes(UTF_8)) {
      int c = octet & 0xFF;
      value.append((c < ' ' && c != '\t') || c == 0x7F ? ' ' : (char) c);
    }
    return value.toString();
  }

  /** Adds a header line for each line of the input. A line's first character picks the name. */
  static Request withHeaders(Request request, List<String> names, String input) {
    Request result = request;
    for (String line : input.lines().filter(text -> !text.isEmpty()).toList()) {
      String name = names.get(Math.floorMod(line.charAt(0) - 'a', names.size()));
      result = result.withAddedHeader(name, headerValue(line.substring(1)));
    }
    return result;
  }

  /** Whether the text can follow the slash of a target: a server lets nothing else through. */
  static boolean fitsTarget(String text) {
    return text.chars().allMatch(c -> c >= ' ') && UTF_8.newEncoder().canEncode(text);
  }

  /** Returns the router's answer, which for bad input is never a server error. */
  static Response answer(Router router, Request request) {
    Response response = router.handle(request);
    if (response.status() >= 500) {
      throw new AssertionError("a server error for " + request, response.failure().orElse(null));
    }
    return response;
  }
}
