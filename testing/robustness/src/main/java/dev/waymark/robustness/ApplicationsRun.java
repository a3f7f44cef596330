package dev.waymark.robustness;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.waymark.applications.Laws;
import dev.waymark.applications.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Holds many random applications to the laws, with every annotation left out in turn. */
final class ApplicationsRun {
  private ApplicationsRun() {}

  /** The options are the number of applications, and then the first seed. */
  static boolean run(List<String> options) throws Exception {
    int count = options.isEmpty() ? 100 : Integer.parseInt(options.get(0));
    long first = options.size() < 2 ? 1000 : Long.parseLong(options.get(1));
    int failed = 0;
    for (long seed = first; seed < first + count; seed++) {
      Path folder = Files.createTempDirectory("waymark-application");
      List<String> faults = new ArrayList<>();
      try (Laws laws = new Laws(Toolchain.current(), folder)) {
        faults.addAll(laws.whenRun(seed, /* javaScript= */ true));
        faults.addAll(laws.withoutEachAnnotation(seed, Integer.MAX_VALUE));
      }
      if (faults.isEmpty()) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      } else {
        failed++;
        System.out.println(
            "Seed "
                + seed
                + ", with its sources in "
                + folder
                + ":\n  "
                + String.join("\n  ", faults));
      }
    }
    System.out.println((count - failed) + " of " + count + " applications keep the laws.");
    return failed == 0;
  }
}
