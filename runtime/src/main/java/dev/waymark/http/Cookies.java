package dev.waymark.http;

import dev.waymark.internal.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the {@code Cookie} header, as tolerantly as browsers write it. */
final class Cookies {
  private Cookies() {}

  static Optional<String> find(List<String> lines, String name) {
    List<String> values = all(lines, name);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  static List<String> all(List<String> lines, String name) {
    List<String> values = new ArrayList<>();
    for (String line : lines) {
      for (String pair : line.split(";", -1)) {
        int equals = pair.indexOf('=');
        if (equals >= 0 && pair.substring(0, equals).trim().equals(name)) {
          values.add(decode(pair.substring(equals + 1).trim()));
        }
      }
    }
    return values;
  }

  private static String decode(String value) {
    int quote = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"") ? 1 : 0;
    String decoded = Percent.decode(value, quote, value.length() - quote, false);
    return decoded == null ? value : decoded;
  }
}
