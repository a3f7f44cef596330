package dev.waymark.spring.generated;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.internal.MappingPattern.Kind;
import dev.waymark.spring.internal.MappingPattern.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths of a handler whose link needs more than to join literals and values. */
public final class MappedPaths {
  private record Choice(MappingPattern pattern, Set<String> names, List<MappingPattern> rivals) {}

  private final List<String> names;
  private final List<Choice> choices = new ArrayList<>();

  /** Takes the names of the variables, in the order in which their values are given. */
  public MappedPaths(String... names) {
    this.names = List.of(names);
  }

  /** Adds a path, with those of other handlers that Spring would prefer or find as good. */
  public MappedPaths or(String path, String... rivals) {
    MappingPattern pattern = new MappingPattern(path);
    Set<String> own = pattern.variables().stream().map(Part::text).collect(Collectors.toSet());
    choices.add(new Choice(pattern, own, Stream.of(rivals).map(MappingPattern::new).toList()));
    return this;
  }

  /** Writes the first path that has just the given values, and gives them to the handler. */
  void write(SpringUrl url, @Nullable String[] values) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      String value = values[i];
      if (value != null) {
        given.put(names.get(i), value);
      }
    }
    IllegalArgumentException first = null;
    for (Choice choice : choices) {
      boolean fits =
          choice.names.containsAll(given.keySet())
              && choice.names.stream()
                  .allMatch(name -> given.containsKey(name) || name.equals(MappingPattern.REST));
      try {
        if (fits) {
          url.literal(path(choice, given, url));
          return;
        }
      } catch (IllegalArgumentException e) {
        first = first == null ? e : first;
      }
    }
    throw first != null
        ? first
        : SpringUrl.refused(
            "the path",
            "none of "
                + choices.stream().map(Choice::pattern).toList()
                + " has just the variables "
                + given.keySet());
  }

  private static String path(Choice choice, Map<String, String> given, SpringUrl url) {
    MappingPattern pattern = choice.pattern;
    SpringUrl out = url.draft();
    List<String> decoded = new ArrayList<>();
    for (List<Part> segment : pattern.segments().subList(0, pattern.fixedSize())) {
      StringBuilder text = new StringBuilder();
      List<String> values = new ArrayList<>();
      out.literal("/");
      for (Part part : segment) {
        if (part.kind() == Kind.LITERAL) {
          out.literal(MappingPattern.escape(part.text()));
          text.append(part.text());
        } else {
          String value = requireNonNull(given.get(part.text()));
          out.path(part.text(), value);
          text.append(value);
          values.add(value);
        }
      }
      if (!pattern.read(decoded.size(), text.toString()).equals(Optional.of(values))) {
        throw SpringUrl.refused(
            MappingPattern.variablesOf(segment).stream().map(Part::text).collect(joining(" and ")),
            pattern + " would not read " + values + " from \"" + text + "\"");
      }
      decoded.add(text.toString());
    }
    if (pattern.isOpen()) {
      String name = pattern.segments().get(pattern.fixedSize()).get(0).text();
      rest(name, given.getOrDefault(name, ""), out, decoded);
    }
    for (MappingPattern rival : choice.rivals) {
      if (rival.matches(decoded)) {
        throw SpringUrl.refused("the path", out + " belongs to the handler of " + rival);
      }
    }
    return out.toString();
  }

  private static void rest(String name, String value, SpringUrl out, List<String> decoded) {
    // A link is never empty, and only a named variable can tell "" from "/".
    String rest =
        value.isEmpty() && decoded.isEmpty() && name.equals(MappingPattern.REST) ? "/" : value;
    if (!rest.startsWith("/") && (!rest.isEmpty() || decoded.isEmpty())) {
      throw SpringUrl.refused(name, "Spring reads it with a slash at its start");
    }
    String[] segments = rest.split("/", -1);
    for (int i = 1; i < segments.length; i++) {
      out.literal("/");
      if (i < segments.length - 1 || !segments[i].isEmpty()) {
        out.path(name, segments[i]);
      }
      decoded.add(segments[i]);
    }
  }
}
