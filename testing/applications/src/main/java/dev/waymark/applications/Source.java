package dev.waymark.applications;

import static java.util.stream.Collectors.joining;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Home;
import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.applications.Value.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Java files of an application, in which one annotation may be left out. */
final class Source {
  private static final String IMPORTS =
      "import dev.waymark.annotation.*; import dev.waymark.applications.Kit; import dev.waymark.http.*; import java.time.*; import java.util.*;\n";

  /** The files, by the names of their types. */
  final Map<String, String> files = new LinkedHashMap<>();

  /** A name for each annotation, but for guards that only repeat what holds without them. */
  final List<String> marks = new ArrayList<>();

  final String packageName;
  private final Application app;
  private final String omitted;

  /** {@code omitted} is one of the {@link #marks}, or "". */
  Source(Application app, String packageName, String omitted) {
    this.app = app;
    this.packageName = packageName;
    this.omitted = omitted;
    app.families().forEach(this::family);
    String listed =
        app.families().stream().map(family -> family.name() + ".class").collect(joining(", "));
    file(
        "App",
        guards(app.guards())
            + mark("App", "@WebApp(routes = {" + listed + "})")
            + "public class App {}");
  }

  private void file(String type, String text) {
    files.put(type, "package " + packageName + "; " + IMPORTS + text + "\n");
  }

  private String mark(String mark, String annotation) {
    marks.add(mark);
    return mark.equals(omitted) ? "" : annotation + " ";
  }

  private void family(Family family) {
    String name = family.name();
    type(family, Home.BASE, name + "Base", "abstract class " + name + "Base");
    String generic = app.released() ? "" : "<T>";
    type(
        family,
        Home.GENERIC,
        name + "Generic",
        "abstract class " + name + "Generic" + generic + " extends " + name + "Base");
    type(family, Home.API, name + "Api", "interface " + name + "Api");
    type(
        family,
        Home.CLASS,
        name,
        "class "
            + name
            + " extends "
            + name
            + "Generic"
            + generic.replace("T", "Integer")
            + " implements "
            + name
            + "Api");
    family.routes().forEach(this::records);
  }

  private void type(Family family, Home home, String name, String head) {
    StringBuilder text = new StringBuilder(guards(family.guards(home)));
    if (home != Home.GENERIC
        && family.routes().stream().anyMatch(route -> family.owner(route.home()).equals(name))) {
      String inherited = home == Home.CLASS && !app.released() ? ", inherited = false" : "";
      text.append(mark(name + " prefix", "@Route(value = \"/" + name + "\"" + inherited + ")"));
    }
    if (home == Home.CLASS && !app.released()) {
      text.append(mark(name + " client", "@Client"));
    }
    text.append(app.released() ? "@SuppressWarnings(\"waymark:inherited-prefix\") " : "");
    text.append("public ").append(head).append(" {\n");
    for (Route route : family.routes()) {
      if (route.home() == home) {
        String declaration =
            "@Route(value = \""
                + route.template()
                + "\", method = HttpMethod."
                + route.method()
                + ")";
        text.append(guards(route.guards()))
            .append(mark(route.id(), declaration))
            .append(method(route, true));
      } else if (home == Home.CLASS) {
        text.append(guards(route.overriding())).append("@Override ").append(method(route, false));
      }
    }
    file(name, text.append("}").toString());
  }

  private String method(Route route, boolean declaring) {
    List<String> parameters = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Value value : route.in(Place.PATH, Place.QUERY, Place.HEADER)) {
      String type =
          declaring && route.home() == Home.GENERIC
              ? javaType(value).replace("Integer", "T")
              : javaType(value);
      parameters.add((declaring ? annotations(route, value) : "") + type + " " + value.name());
      names.add(value.name());
    }
    if (!route.in(Place.STATE).isEmpty()) {
      parameters.add(holder(route) + ".Filter filter");
      names.add("filter");
    }
    if (!route.in(Place.BODY).isEmpty()) {
      parameters.add(
          (declaring ? mark(route.id() + " body", "@Body") : "") + holder(route) + ".Item item");
      names.add("item");
    }
    String body =
        declaring && route.home() == Home.API
            ? ";"
            : " { return Kit.echo(new Object[] {\""
                + route.id()
                + "\", "
                + String.join(", ", names)
                + "}); }";
    return "public String "
        + route.name()
        + "("
        + String.join(", ", parameters)
        + ")"
        + body
        + "\n";
  }

  /** Returns the class around a route's records, which have the same simple names as all others. */
  static String holder(Route route) {
    return route.id().toUpperCase(Locale.ROOT);
  }

  private void records(Route route) {
    String state =
        route.in(Place.STATE).isEmpty()
            ? ""
            : mark(route.id() + " state", "@QueryState") + record(route, "Filter", Place.STATE);
    file(
        holder(route),
        "public class " + holder(route) + " {\n" + state + record(route, "Item", Place.BODY) + "}");
  }

  private String record(Route route, String name, Place place) {
    return route.in(place).stream()
        .map(value -> annotations(route, value) + javaType(value) + " " + value.name())
        .collect(joining(", ", "public record " + name + "(", ") {}\n"));
  }

  private static String javaType(Value value) {
    String element = value.type().java;
    return value.isList()
        ? "List<" + element + ">"
        : value.shape() == Shape.OPTIONAL ? "Optional<" + element + ">" : element;
  }

  private String annotations(Route route, Value value) {
    String at = route.id() + " " + value.name();
    List<String> settings = new ArrayList<>();
    if (!value.key().equals(value.name())) {
      settings.add("value = \"" + value.key() + "\"");
    }
    if (!value.alias().isEmpty()) {
      settings.add("aliases = \"" + value.alias() + "\"");
    }
    if (value.shape() == Shape.COMMAS) {
      settings.add("commaSeparated = true");
    }
    StringBuilder text = new StringBuilder();
    if (value.place() == Place.QUERY || !settings.isEmpty()) {
      text.append(
          mark(
              at,
              (value.place() == Place.HEADER ? "@Header(" : "@Param(")
                  + String.join(", ", settings)
                  + ")"));
    }
    if (value.shape() == Shape.DEFAULTED) {
      text.append(
          mark(at + " default", "@Default(\"" + Value.texts(value.fallback()).get(0) + "\")"));
    }
    if (value.isBounded()) {
      text.append(
          mark(
              at + " bounds",
              (value.type() == Value.Type.TEXT ? "@Length" : "@Range")
                  + "(min = "
                  + value.least()
                  + ", max = "
                  + value.most()
                  + ")"));
    }
    return text.append(
            value.maxSize() > 0 ? mark(at + " size", "@Size(max = " + value.maxSize() + ")") : "")
        .toString();
  }

  private String guards(Guards guards) {
    StringBuilder text = new StringBuilder();
    if (!guards.used().isEmpty()) {
      text.append(
          guard(
              guards.at() + " use",
              guards.used().stream()
                  .map(step -> "Kit." + step + ".class")
                  .collect(joining(", ", "@Use({", "})"))));
    }
    if (!guards.composed().isEmpty()) {
      String composed = guards.composed();
      text.append(
          guard(
              guards.at() + " composed",
              composed.startsWith("With")
                  ? "@Kit." + composed
                  : "@Kit.Role(\"" + composed + "\")"));
    }
    if (!guards.origin().isEmpty()) {
      String origin = guards.origin();
      text.append(
          guard(
              guards.at() + " cors",
              origin.equals(Guards.NO_CORS) ? "@NoCors" : "@Cors(origins = \"" + origin + "\")"));
    }
    return text.toString();
  }

  private String guard(String mark, String annotation) {
    return app.dependsOn(mark) ? mark(mark, annotation) : annotation + " ";
  }
}
