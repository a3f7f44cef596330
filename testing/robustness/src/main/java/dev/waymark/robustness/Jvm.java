package dev.waymark.robustness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other JVMs on this one's JDK and class path. */
public final class Jvm {
  private Jvm() {}

  /** Returns a command of the options, the main class and its arguments. */
  public static ProcessBuilder command(List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-classpath", System.getProperty("java.class.path")));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /** Returns a folder for the files of one run. */
  public static Path output(String name) throws IOException {
    Path root = Path.of(System.getProperty("waymark.output", "target")).toAbsolutePath();
    return Files.createDirectories(root.resolve(name));
  }
}
