package dev.waymark.robustness;

import dev.waymark.robustness.fuzz.FuzzRun;
import dev.waymark.robustness.load.CrowdRun;
import dev.waymark.robustness.load.SoakRun;
import dev.waymark.robustness.load.UploadRun;
import dev.waymark.robustness.scaling.ScalingRun;
import java.util.List;

/** Starts the run that its argument names, and fails if that does. */
public final class Main {
  private Main() {}

  /** Takes the name of a run and then its options, with commas between them. */
  public static void main(String[] args) throws Exception {
    List<String> words = List.of(String.join(",", args).split(",", -1));
    List<String> options = words.subList(1, words.size());
    boolean passed =
        switch (words.get(0)) {
          case "fuzz" -> FuzzRun.run(options);
          case "scaling" ->
              Jvm.command(List.of("-Xmx128m", ScalingRun.class.getName()))
                      .inheritIO()
                      .start()
                      .waitFor()
                  == 0;
          case "applications" -> ApplicationsRun.run(options);
          case "upload" -> UploadRun.run();
          case "soak" -> SoakRun.run();
          case "crowd" -> CrowdRun.run();
          default -> {
            System.err.println("Name a run: fuzz, applications, scaling, upload, soak or crowd.");
            yield false;
          }
        };
    System.exit(passed ? 0 : 1);
  }
}
