package dev.waymark.spring.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.spring.internal.MappingPattern;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Another handler that Spring prefers for those links whose query meets its {@code params}. */
public final class Sibling {
  private final MappingPattern path;
  private final List<String> params;

  /** Takes one path of that handler, and its {@code params} as its mapping spells them. */
  public Sibling(String path, String... params) {
    this.path = new MappingPattern(path);
    this.params = List.of(params);
  }

  /** Refuses a finished link that this handler would get. */
  public void check(SpringUrl url) {
    String[] halves = url.toString().split("\\?", 2);
    List<String> segments =
        Stream.of(halves[0].substring(1).split("/", -1)).map(Sibling::decode).toList();
    if (!path.matches(segments)) {
      return;
    }
    Map<String, String> firstValues = new HashMap<>();
    for (String pair : halves.length == 1 ? new String[0] : halves[1].split("&", -1)) {
      String[] sides = pair.split("=", 2);
      firstValues.putIfAbsent(decode(sides[0]), sides.length == 1 ? "" : decode(sides[1]));
    }
    if (params.stream().allMatch(condition -> holds(condition, firstValues))) {
      throw SpringUrl.refused(
          "the link", url + " belongs to the handler of " + path + " with the params " + params);
    }
  }

  private static boolean holds(String condition, Map<String, String> firstValues) {
    String[] sides = condition.split("=", 2);
    if (sides.length == 1) {
      boolean negated = condition.startsWith("!");
      return negated != firstValues.containsKey(condition.substring(negated ? 1 : 0));
    }
    boolean negated = sides[0].endsWith("!");
    String key = sides[0].substring(0, sides[0].length() - (negated ? 1 : 0));
    return negated != sides[1].equals(firstValues.get(key));
  }

  /** A link never spells a space as a plus. */
  private static String decode(String escaped) {
    return URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8);
  }
}
