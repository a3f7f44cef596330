package dev.waymark.contract.internal.trial;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.internal.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one key from a query as Spring does. */
final class SpringBinder {
  private SpringBinder() {}

  /** Returns what the key takes; empty if that would be a 400. */
  static Optional<Object> bind(KeySpec key, String query) {
    List<String> texts = new ArrayList<>();
    for (String pair : query.split("&", -1)) {
      String[] halves = pair.split("=", 2);
      if (halves.length == 2 && key.reads(decode(halves[0]))) {
        texts.add(decode(halves[1]));
      }
    }
    if (texts.isEmpty()) {
      return key.isRequired() ? Optional.empty() : Optional.of(List.of());
    } else if (!key.isCollection()) {
      // A string gets all values with commas between them, and any other type the first.
      return key.type().read(key.type().writes("a,b") ? String.join(",", texts) : texts.get(0));
    }
    boolean split = texts.size() == 1 && key.kind() != KeySpec.Kind.MAP;
    List<Optional<Object>> values =
        (split ? Stream.of(texts.get(0).split(",", -1)).map(String::trim) : texts.stream())
            .map(key.type()::read)
            .toList();
    return values.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(values.stream().map(Optional::orElseThrow).toList());
  }

  private static String decode(String text) {
    return Objects.toString(Percent.decode(text, 0, text.length(), true), text);
  }
}
