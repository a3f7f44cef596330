package dev.waymark.applications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waymark.applications.Value.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Has Node build, with the generated modules, each link that Java has built. */
final class Browser {
  /** The option that writes the modules. */
  static final String OPTION = "-Awaymark.typescript=js";

  private Browser() {}

  /** Returns a line for each link that differs. */
  static List<String> compare(Path classes, List<RouteTrial> trials)
      throws IOException, InterruptedException {
    List<Object> calls = new ArrayList<>();
    for (RouteTrial trial : trials) {
      String owner = trial.family.owner(trial.route.home()) + "Links";
      for (String module : List.of(owner, "AppApp")) {
        trial.links.forEach(
            (values, link) ->
                calls.add(
                    List.of(
                        "./" + trial.deployment.packageName + "/" + module + ".js",
                        owner,
                        trial.route.name(),
                        arguments(trial.route, values),
                        link)));
      }
    }
    Path folder = classes.resolve("js");
    Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
    Files.writeString(folder.resolve("calls.json"), JsonMapper.shared().writeValueAsString(calls));
    try (InputStream script = requireNonNull(Browser.class.getResourceAsStream("links.mjs"))) {
      Files.copy(script, folder.resolve("links.mjs"));
    }
    Process node =
        new ProcessBuilder("node", "links.mjs")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> lines = new String(node.getInputStream().readAllBytes(), UTF_8).lines().toList();
    node.waitFor();
    return lines.equals(List.of(calls.size() + " agree"))
        ? List.of()
        : List.of("in JavaScript: " + String.join("\n", lines));
  }

  private static List<Object> arguments(Application.Route route, Map<Value, Object> values) {
    List<Object> arguments = new ArrayList<>();
    route
        .in(Place.PATH, Place.QUERY)
        .forEach(value -> arguments.add(inJavaScript(values.get(value))));
    Map<String, @Nullable Object> state = new LinkedHashMap<>();
    route
        .in(Place.STATE)
        .forEach(value -> state.put(value.name(), inJavaScript(values.get(value))));
    if (!state.isEmpty()) {
      arguments.add(state);
    }
    return arguments;
  }

  private static @Nullable Object inJavaScript(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Browser::inJavaScript).toList();
    } else if (value instanceof Optional<?> optional) {
      return inJavaScript(optional.orElse(null));
    }
    return value == null || value instanceof Integer ? value : Value.texts(value).get(0);
  }
}
