package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.waymark.robustness.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Jazzer on one target after another, and prints a line for each. */
public final class FuzzRun {
  private static final Pattern EXECUTIONS = Pattern.compile("number_of_executed_units: (\\d+)");
  private static final Map<String, Supplier<FuzzTarget>> TARGETS = new LinkedHashMap<>();

  static {
    TARGETS.put("uri", UriTarget::new);
    TARGETS.put("iri", IriTarget::new);
    TARGETS.put("whatwg", WhatwgTarget::new);
    TARGETS.put("special", SpecialFormsTarget::new);
    TARGETS.put("query", QueryTarget::new);
    TARGETS.put("form", FormTarget::new);
    TARGETS.put("header-values", HeaderValuesTarget::new);
    TARGETS.put("dates", DatesTarget::new);
    TARGETS.put("template", TemplateTarget::new);
    TARGETS.put("paths", PathsTarget::new);
    TARGETS.put("cookie", CookieTarget::new);
    TARGETS.put("range", RangeTarget::new);
    TARGETS.put("forwarded", ForwardedTarget::new);
    TARGETS.put("headers", HeadersTarget::new);
    TARGETS.put("body", BodyTarget::new);
    TARGETS.put("events", EventsTarget::new);
    TARGETS.put("lock", LockTarget::new);
  }

  private FuzzRun() {}

  static FuzzTarget target(String name) {
    Supplier<FuzzTarget> target = TARGETS.get(name);
    if (target == null) {
      throw new IllegalArgumentException(name + " is not one of " + TARGETS.keySet());
    }
    return target.get();
  }

  /** Takes target names, or none for all, and a number of seconds. Returns whether all passed. */
  public static boolean run(List<String> options) throws IOException, InterruptedException {
    String seconds = options.stream().filter(o -> o.matches("\\d+")).findFirst().orElse("120");
    List<String> names = options.stream().filter(option -> !option.equals(seconds)).toList();
    boolean passed = true;
    for (String name : names.isEmpty() ? TARGETS.keySet() : names) {
      passed &= fuzz(name, seconds);
    }
    return passed;
  }

  private static boolean fuzz(String name, String seconds)
      throws IOException, InterruptedException {
    List<String> seeds = target(name).seeds();
    Path corpus = Jvm.output("fuzz/" + name + "/corpus");
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Path folder = Jvm.output("fuzz/" + name);
    Path log = folder.resolve("jazzer.log");
    List<String> command =
        List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:-OmitStackTraceInFastThrow",
            "-D" + Fuzzer.PROPERTY + "=" + name,
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Fuzzer.class.getName(),
            "--instrumentation_includes=dev.waymark.**",
            "--custom_hook_includes=dev.waymark.**",
            // Templates and lock files hold regexes by design.
            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection",
            "-max_total_time=" + seconds,
            "-max_len=2048",
            // This is wall time, and the first input also waits for classes to be instrumented.
            "-timeout=100",
            "-print_final_stats=1",
            corpus.toString());
    int exit =
        Jvm.command(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    Matcher executions = EXECUTIONS.matcher(Files.readString(log, ISO_8859_1));
    System.out.printf(
        Locale.ROOT,
        "%-10s %,12d executions  %s%n",
        name,
        executions.find() ? Long.parseLong(executions.group(1)) : 0,
        exit == 0 ? "no finding in " + seconds + " s" : "FAILED: see " + log);
    return exit == 0;
  }
}
