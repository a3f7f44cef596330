package dev.waymark.benchmarks.whole;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The sources of one JSON API of any size, in the annotations of Waymark or of avaje-http. */
final class SampleApi {
  /** The number of routes of one resource. */
  static final int ROUTES = 10;

  private static final List<String> NOUNS =
      List.of(
          "Order",
          "Invoice",
          "Customer",
          "Product",
          "Review",
          "Ticket",
          "Payment",
          "Article",
          "Team",
          "Event");

  /**
   * A handler. In its texts, {@code $T} is the resource's record, {@code $Q} marks a query value,
   * {@code $B} the body, and {@code $N} is the number of the resource.
   */
  private record Handler(String method, String path, String javadoc, String code) {}

  private static final List<Handler> HANDLERS =
      List.of(
          new Handler(
              "GET",
              "",
              """
              Lists them a page at a time. The newest come first.

              @param page the page, counted from 1
              @param size how many a page holds""",
              """
              List<$T> list$N($Q @Default("1") int page, $Q @Default("20") int size) {
                return List.of();
              }"""),
          new Handler(
              "GET",
              "/{id}",
              """
              Returns one.

              @param id its number""",
              "$T show$N(long id) { return store.get(id); }"),
          new Handler(
              "POST",
              "",
              "Adds one, and returns it with its number.",
              "$T add$N($B New$T draft) { return store.get(0L); }"),
          new Handler(
              "PUT",
              "/{id}",
              "",
              "$T replace$N(long id, $B New$T draft) { return store.get(id); }"),
          new Handler("DELETE", "/{id}", "", "void remove$N(long id) { store.remove(id); }"),
          new Handler(
              "GET",
              "/search",
              "",
              """
              List<$T> search$N($Q String q, $Q Stage stage, $Q LocalDate since) {
                return List.of();
              }"""),
          new Handler(
              "GET",
              "/{id}/notes",
              "",
              "List<Note> notes$N(long id, $Q List<String> tag) { return List.of(); }"),
          new Handler(
              "POST", "/{id}/notes", "", "Note addNote$N(long id, $B Note note) { return note; }"),
          new Handler("DELETE", "/{id}/notes/{key}", "", "void removeNote$N(long id, UUID key) {}"),
          new Handler(
              "GET", "/by-name/{name}", "", "String title$N(String name) { return name; }"));

  /** The annotations that the application is written in. */
  enum Dialect {
    WAYMARK(
        "import dev.waymark.annotation.*;\nimport dev.waymark.http.HttpMethod;\n",
        "@Route(\"%s\") @Use(dev.waymark.middleware.ETags.class)",
        "@Param",
        "@Body") {
      @Override
      String route(String method, String path) {
        return method.equals("GET")
            ? "@Route(\"%s\")".formatted(path)
            : "@Route(value = \"%s\", method = HttpMethod.%s)".formatted(path, method);
      }

      @Override
      String app(List<String> classes) {
        return classes.stream()
            .map(name -> name + ".class")
            .collect(joining(", ", "@WebApp(routes = {", "})"));
      }
    },
    AVAJE("import io.avaje.http.api.*;\n", "@Controller(\"%s\")", "@QueryParam", "") {
      @Override
      String route(String method, String path) {
        String name = method.charAt(0) + method.substring(1).toLowerCase(Locale.ROOT);
        return "@%s(\"%s\")".formatted(name, path);
      }

      @Override
      String app(List<String> classes) {
        return "";
      }
    };

    private final String imports;
    private final String controller;
    private final String query;
    private final String body;

    Dialect(String imports, String controller, String query, String body) {
      this.imports = imports;
      this.controller = controller;
      this.query = query;
      this.body = body;
    }

    abstract String route(String method, String path);

    abstract String app(List<String> classes);
  }

  private SampleApi() {}

  /** Returns the sources by class name. Both numbers are multiples of {@link #ROUTES}. */
  static Map<String, String> sources(Dialect dialect, int routes, int perClass) {
    String head = "package app;\nimport java.time.*;\nimport java.util.*;\n";
    Map<String, String> sources = new LinkedHashMap<>();
    List<String> classes = new ArrayList<>();
    for (int index = 0; index < routes / perClass; index++) {
      String name = "Controller" + index;
      classes.add(name);
      sources.put(name, head + dialect.imports + controller(dialect, index, perClass / ROUTES));
    }
    sources.put("App", head + dialect.imports + dialect.app(classes) + " public class App {}");
    sources.put("Stage", head + "public enum Stage { DRAFT, OPEN, CLOSED }");
    sources.put("Note", head + "public record Note(UUID key, String text, Instant at) {}");
    for (String noun : NOUNS) {
      String shared = "String name, Stage stage, LocalDate due, List<String> tags";
      sources.put(
          noun,
          head + "public record %s(long id, %s, List<Note> notes) {}".formatted(noun, shared));
      sources.put("New" + noun, head + "public record New%s(%s) {}".formatted(noun, shared));
    }
    return sources;
  }

  private static String controller(Dialect dialect, int index, int resources) {
    String noun = NOUNS.get(index % NOUNS.size());
    StringBuilder source = new StringBuilder(dialect.controller.formatted("/api/c" + index));
    source.append("\npublic class Controller").append(index).append(" {\n");
    source.append("private final Map<Long, %s> store = new HashMap<>();\n".formatted(noun));
    for (int resource = 0; resource < resources; resource++) {
      String number = Integer.toString(index * resources + resource);
      for (Handler handler : HANDLERS) {
        if (!handler.javadoc().isEmpty()) {
          source.append(handler.javadoc().lines().collect(joining("\n * ", "/**\n * ", "\n */\n")));
        }
        source
            .append(dialect.route(handler.method(), "/r" + number + handler.path()))
            .append("\npublic ")
            .append(
                handler
                    .code()
                    .replace("$T", noun)
                    .replace("$Q", dialect.query)
                    .replace("$B", dialect.body)
                    .replace("$N", number))
            .append('\n');
      }
    }
    return source.append("}\n").toString();
  }
}
