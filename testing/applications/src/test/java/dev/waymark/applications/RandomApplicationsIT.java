package dev.waymark.applications;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Release;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomApplicationsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {11, 12, 13, 14})
  void theLawsHoldInJavaScriptToo(long seed) throws Exception {
    try (Laws laws = new Laws(Toolchain.current(), folder)) {
      assertThat(laws.whenRun(seed, true)).isEmpty();
    }
  }

  @Test
  void everyAnnotationOfAnApplicationCounts() throws Exception {
    try (Laws laws = new Laws(Toolchain.current(), folder)) {
      assertThat(laws.withoutEachAnnotation(11, Integer.MAX_VALUE)).isEmpty();
    }
  }

  /** The release gave two parameters one field if they differed only in their last setting. */
  @Test
  void itCatchesTheSharedFieldOfTheReleasedProcessor() throws Exception {
    Release release = Release.get();
    String classPath =
        Stream.concat(
                release.classPath("annotations").stream(), Stream.of(Path.of("target/classes")))
            .map(Path::toString)
            .collect(joining(File.pathSeparator));

    try (Laws released = new Laws(new Toolchain(release::processor, classPath, true), folder);
        Laws today =
            new Laws(
                new Toolchain(
                    Toolchain.current().processor(), Toolchain.current().classPath(), true),
                folder)) {
      for (Application app : List.of(Generator.generate(4, true), twoListsOfOneName())) {
        assertThat(released.whenRun(app, false))
            .anyMatch(fault -> fault.contains("depends on its neighbours"));
        assertThat(today.whenRun(app, false)).isEmpty();
      }
    }
  }

  private static Application twoListsOfOneName() {
    Guards none = new Guards("", List.of(), "", "");
    List<Application.Route> routes = new ArrayList<>();
    for (Value.Shape shape : List.of(Value.Shape.COMMAS, Value.Shape.LIST)) {
      Value tag = new Value("tag", Value.Place.QUERY, "tag", "", Value.Type.TEXT, shape, 0, 0, 0);
      routes.add(
          new Application.Route(
              "r" + routes.size(),
              "list" + routes.size(),
              Application.Home.CLASS,
              List.of(tag),
              none,
              none));
    }
    routes.add(
        0,
        new Application.Route(
            "r9", "ping", Application.Home.API, routes.get(0).values(), none, none));
    Map<Application.Home, Guards> guards =
        Stream.of(Application.Home.values()).collect(toMap(home -> home, home -> none));
    return new Application(true, none, List.of(new Application.Family("Tags", guards, routes)));
  }
}
