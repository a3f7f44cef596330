package dev.waymark.applications;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Route;
import dev.waymark.client.ClientConfig;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Holds the application of a seed to Waymark's laws. Each method returns what it found. */
public final class Laws implements AutoCloseable {
  private final Toolchain tools;
  private final Path folder;
  private final JettyServer server;
  private final ClientConfig config;
  private volatile Handler served = request -> Response.notFound();

  /** Starts a server on loopback for the generated clients, and works in a folder. */
  public Laws(Toolchain tools, Path folder) {
    this.tools = tools;
    this.folder = folder;
    this.server =
        JettyServer.builder(request -> served.handle(request))
            .host("127.0.0.1")
            .port(0)
            .shutdownTimeout(Duration.ZERO)
            .start();
    this.config = ClientConfig.of("http://127.0.0.1:" + server.port());
  }

  /**
   * Compiles the application, and each of its routes as an application of its own. Each route must
   * do what it declares, and do the same in both.
   *
   * @param javaScript whether Node is to build the links too
   */
  public List<String> whenRun(long seed, boolean javaScript) throws Exception {
    return whenRun(Generator.generate(seed, tools.released()), javaScript);
  }

  List<String> whenRun(Application app, boolean javaScript) throws Exception {
    List<Source> sources = new ArrayList<>(List.of(new Source(app, "whole", "")));
    app.families()
        .forEach(
            family ->
                family
                    .routes()
                    .forEach(
                        route ->
                            sources.add(new Source(app.alone(family, route), route.id(), ""))));
    Compilation compiled =
        Compilation.of(
            tools, folder, sources, javaScript ? new String[] {Browser.OPTION} : new String[0]);
    List<String> faults =
        new ArrayList<>(compiled.diagnostics().stream().map(Object::toString).toList());
    if (!faults.isEmpty()) {
      return faults;
    }
    List<RouteTrial> trials = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {compiled.classes().toUri().toURL()}, getClass().getClassLoader())) {
      Deployment whole = new Deployment(app, "whole", loader);
      for (Family family : app.families()) {
        for (Route route : family.routes()) {
          RouteTrial among = run(whole, family, route);
          RouteTrial alone =
              run(new Deployment(app.alone(family, route), route.id(), loader), family, route);
          Stream.of(among, alone).forEach(trial -> faults.addAll(trial.faults));
          trials.addAll(List.of(among, alone));
          if (!among.seen.equals(alone.seen)) {
            faults.add(
                route.id()
                    + " depends on its neighbours: "
                    + among.seen.stream()
                        .filter(line -> !alone.seen.contains(line))
                        .findFirst()
                        .orElse(""));
          }
        }
      }
    }
    faults.addAll(javaScript ? Browser.compare(compiled.classes(), trials) : List.of());
    return faults;
  }

  private RouteTrial run(Deployment deployment, Family family, Route route) throws IOException {
    served = deployment.router;
    return new RouteTrial(deployment, family, route).run(config);
  }

  /**
   * Leaves out one annotation at a time. That must change a generated file or a diagnostic.
   *
   * @param most how many annotations to try at most
   */
  public List<String> withoutEachAnnotation(long seed, int most) throws Exception {
    Application app = Generator.generate(seed, tools.released());
    List<String> marks = new ArrayList<>(new Source(app, "", "").marks);
    Collections.shuffle(marks, new Random(seed));
    // An error anywhere keeps all OpenAPI documents from being written, so the rest get another
    // run.
    List<String> rest = unnoticed(app, marks.subList(0, Math.min(most, marks.size())));
    return unnoticed(app, rest).stream()
        .map(mark -> "nothing changes without the annotation at: " + mark)
        .toList();
  }

  /** Returns the marks of the annotations whose absence changes nothing. */
  List<String> unnoticed(Application app, List<String> marks) throws Exception {
    if (marks.isEmpty()) {
      return marks;
    }
    List<Source> sources = new ArrayList<>();
    for (String omitted : Stream.concat(Stream.of(""), marks.stream()).toList()) {
      sources.add(new Source(app, "without" + (1000 + sources.size()), omitted));
    }
    Compilation compiled = Compilation.of(tools, folder, sources, "-proc:only");
    Map<String, String> whole = compiled.outputOf(sources.get(0).packageName);
    List<String> unnoticed = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      if (compiled.outputOf(sources.get(i + 1).packageName).equals(whole)) {
        unnoticed.add(marks.get(i));
      }
    }
    return unnoticed;
  }

  @Override
  public void close() {
    server.close();
  }
}
