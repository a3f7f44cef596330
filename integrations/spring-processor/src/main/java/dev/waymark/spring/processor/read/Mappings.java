package dev.waymark.spring.processor.read;

import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.Mapping;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Reads mappings, and combines a method's with its class's as Spring does. */
final class Mappings {
  private static final String EXCHANGE = "org.springframework.web.service.annotation.HttpExchange";

  private Mappings() {}

  static Optional<Mapping> find(List<? extends Element> places) {
    return Merged.find(places, Merged.BIND + "RequestMapping")
        .map(
            found ->
                new Mapping(
                    found.text("name"),
                    found.list("path"),
                    found.list("method"),
                    found.list("params"),
                    headers(found),
                    found.list("consumes"),
                    found.list("produces")))
        .or(
            () ->
                Merged.find(places, EXCHANGE)
                    .map(
                        found ->
                            new Mapping(
                                "",
                                filled(found, "url"),
                                filled(found, "method"),
                                List.of(),
                                headers(found),
                                filled(found, "contentType"),
                                found.list("accept"))));
  }

  private static List<String> headers(Merged found) {
    return union(
        found.list("headers"),
        filled(found, "version").stream().map(one -> "version=" + one).toList());
  }

  private static List<String> filled(Merged found, String name) {
    return found.list(name).stream().filter(text -> !text.isBlank()).toList();
  }

  /** Returns the whole mapping, whose paths have their placeholders filled in. */
  static Mapping combine(String prefix, Mapping outer, Mapping inner, Settings settings) {
    List<String> paths =
        combine(resolved(outer.paths(), settings), resolved(inner.paths(), settings));
    if (!prefix.isEmpty()) {
      paths = combine(resolved(List.of(prefix), settings), paths);
    }
    return new Mapping(
        inner.name(),
        paths.stream().map(path -> path.isEmpty() ? "/" : path).distinct().toList(),
        union(outer.methods(), inner.methods()),
        union(outer.params(), inner.params()),
        union(outer.headers(), inner.headers()),
        inner.consumes().isEmpty() ? outer.consumes() : inner.consumes(),
        inner.produces().isEmpty() ? outer.produces() : inner.produces());
  }

  private static List<String> resolved(List<String> paths, Settings settings) {
    return paths.isEmpty()
        ? List.of("")
        : paths.stream()
            .map(settings::resolve)
            .map(path -> path.isEmpty() || path.startsWith("/") ? path : "/" + path)
            .toList();
  }

  private static List<String> combine(List<String> outer, List<String> inner) {
    return outer.equals(List.of("")) && inner.equals(outer)
        ? List.of("", "/")
        : outer.stream().flatMap(start -> inner.stream().map(end -> join(start, end))).toList();
  }

  private static String join(String start, String end) {
    if (start.isEmpty() || end.isEmpty()) {
      return start + end;
    }
    boolean wild = !start.contains("{") && (start.contains("*") || start.contains("?"));
    if (wild
        && !start.equals(end)
        && new MappingPattern(start).matches(List.of(end.substring(1).split("/", -1)))) {
      return end;
    } else if (start.endsWith("/*")) {
      return start.substring(0, start.length() - 2) + end;
    } else if (wild && start.contains("*.")) {
      // Spring keeps only the extension, as in /*.html with /hotels.
      return end.contains(".") ? end : end + start.substring(start.indexOf("*.") + 1);
    }
    return (start.endsWith("/") ? start.substring(0, start.length() - 1) : start) + end;
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
