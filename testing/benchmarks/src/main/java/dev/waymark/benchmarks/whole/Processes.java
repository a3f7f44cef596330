package dev.waymark.benchmarks.whole;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the JDK's tools and others to their end. */
final class Processes {
  private Processes() {}

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Returns the entries of this class path whose names start as a regex says. */
  static String classPath(String names) {
    Pattern wanted = Pattern.compile(names);
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> wanted.matcher(new File(entry).getName()).lookingAt())
        .collect(joining(File.pathSeparator));
  }

  /** Returns the output, and fails if the command does. */
  static String run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed:\n" + output);
    }
    return output;
  }

  /** Compiles sources, given by class name, into a new folder, and returns that. */
  static Path compile(Map<String, String> sources, String... options)
      throws IOException, InterruptedException {
    Path folder = write(sources);
    compile(folder, options);
    return folder.resolve("classes");
  }

  static Path write(Map<String, String> sources) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "sources").toAbsolutePath();
    List<String> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue());
      files.add('"' + file.toString().replace('\\', '/') + '"');
    }
    Files.write(folder.resolve("files"), files);
    return folder;
  }

  static void compile(Path folder, String... options) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(jdkTool("javac"), "-d", folder.resolve("classes").toString()));
    command.addAll(List.of(options));
    command.add("@" + folder.resolve("files"));
    run(command);
  }
}
