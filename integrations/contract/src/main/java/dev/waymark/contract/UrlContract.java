package dev.waymark.contract;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.Report.Status;
import dev.waymark.contract.compare.Breakage;
import dev.waymark.contract.compare.LockComparison;
import dev.waymark.contract.file.LockFile;
import dev.waymark.contract.file.Manifests;
import dev.waymark.contract.file.UnreadableFileException;
import dev.waymark.contract.listing.RouteListing;
import dev.waymark.contract.model.Contract;
import dev.waymark.contract.trial.TrialRouter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the routes of compiled applications, locks their URLs, and checks them against the lock.
 * The Maven plugin is a thin layer over this class, and a plugin for another build tool can be too.
 *
 * <pre>{@code
 * Report report = new UrlContract(List.of(classes), lockFile, tool).check(false);
 * if (report.status() != Report.Status.OK) {
 *   throw new BuildFailure(report.text());
 * }
 * }</pre>
 */
public final class UrlContract {
  private interface Step {
    Report run(List<Contract> contracts) throws IOException;
  }

  private final List<Path> classes;
  private final Path lockFile;
  private final BuildTool tool;

  /**
   * Names the files, and reads none yet.
   *
   * @param classes the folders with one module's classes and the manifests that the processor wrote
   * @param lockFile the lock, which need not exist
   * @param tool the words for advice
   */
  public UrlContract(List<Path> classes, Path lockFile, BuildTool tool) {
    this.classes = List.copyOf(classes);
    this.lockFile = lockFile;
    this.tool = tool;
  }

  /** Returns a table of each application's routes. */
  public Report routes() throws IOException {
    return withApplications(
        apps -> new Report(Status.OK, apps.stream().map(RouteListing::of).collect(joining("\n"))));
  }

  /**
   * Writes the lock, unless it is up to date. That accepts every break, with a warning for each.
   */
  public Report lock() throws IOException {
    return withApplications(
        apps ->
            Files.exists(lockFile)
                ? withLock(locked -> relock(locked, apps))
                : relock(List.of(), apps));
  }

  /**
   * Fails if a link that worked under the lock would break or change meaning. It never writes.
   *
   * @param requireCurrent whether to fail too for additions, which the lock does not protect yet
   */
  public Report check(boolean requireCurrent) throws IOException {
    return withApplications(
        apps ->
            Files.exists(lockFile)
                ? withLock(locked -> compare(locked, apps, requireCurrent))
                : new Report(
                    Status.UNUSABLE,
                    "There is no "
                        + lockFile
                        + ". Run "
                        + tool.lockCommand()
                        + ", and commit the file."));
  }

  private Report relock(List<Contract> locked, List<Contract> apps) throws IOException {
    List<LockComparison> history = LockComparison.of(locked, apps);
    String text = LockFile.text(LockComparison.nextLock(apps, history));
    if (text.equals(LockFile.text(locked))) {
      return new Report(Status.OK, lockFile + " is up to date.");
    }
    List<String> accepted =
        LockComparison.breakages(history).stream()
            .map(breakage -> "Accepted: " + breakage.headline())
            .toList();
    LockFile.write(lockFile, text);
    return new Report(Status.OK, "Wrote " + lockFile + ".", accepted);
  }

  private Report compare(List<Contract> locked, List<Contract> apps, boolean requireCurrent) {
    List<LockComparison> history = LockComparison.of(locked, apps);
    List<Breakage> breakages = LockComparison.breakages(history);
    if (!breakages.isEmpty()) {
      return new Report(
          Status.FAILED,
          (breakages.size() == 1 ? "1 change breaks" : breakages.size() + " changes break")
              + " links that worked under "
              + lockFile
              + ".\n\n"
              + breakages.stream().map(Breakage::toString).collect(joining("\n\n"))
              + "\n\nTo let these links break, run "
              + tool.lockCommand()
              + " and commit the file.");
    }
    String kept = "Every link that worked under " + lockFile.getFileName() + " still does.";
    if (LockFile.text(locked).equals(LockFile.text(LockComparison.nextLock(apps, history)))) {
      return new Report(Status.OK, kept);
    }
    String advice =
        lockFile.getFileName()
            + " lacks harmless changes. Run "
            + tool.lockCommand()
            + " to protect the new links too.";
    return requireCurrent
        ? new Report(Status.FAILED, advice)
        : new Report(Status.OK, kept + "\n" + advice);
  }

  private Report withApplications(Step step) throws IOException {
    List<Contract> apps;
    try {
      apps = Manifests.in(classes);
    } catch (UnreadableFileException e) {
      return refusal(e, "Run " + tool.cleanCommand() + ".");
    }
    if (!apps.isEmpty()) {
      Report report = step.run(apps);
      List<String> warnings = new ArrayList<>(report.warnings());
      apps.stream()
          .filter(Contract::isSpring)
          .forEach(app -> warnings.addAll(new TrialRouter(app).ambiguities()));
      return new Report(report.status(), report.text(), warnings);
    }
    String cause =
        " @WebApp was compiled into "
            + classes.stream().map(Path::toString).collect(joining(" or "))
            + ". See that the module is compiled, with waymark-processor in "
            + tool.processorPath()
            + ". Spring controllers need waymark-spring-processor there.";
    return Files.exists(lockFile)
        ? new Report(
            Status.UNUSABLE,
            "There is a lock, "
                + lockFile
                + ", but no"
                + cause
                + " If the application is gone for good, delete the lock.")
        : new Report(Status.NO_APPLICATION, "No" + cause);
  }

  private Report withLock(Step step) throws IOException {
    List<Contract> locked;
    try {
      locked = LockFile.read(lockFile);
    } catch (UnreadableFileException e) {
      return refusal(
          e,
          "Correct it, or restore it from version control. To start afresh, delete it and run "
              + tool.lockCommand()
              + ".");
    }
    return step.run(locked);
  }

  private Report refusal(UnreadableFileException e, String ifMalformed) {
    String fix =
        switch (e.damage()) {
          case MALFORMED -> "\n" + ifMalformed;
          case MERGE_CONFLICT ->
              " Keep the lines of both sides, and where two contradict each other, the one that was released.";
          case NEWER_FORMAT -> " Upgrade " + tool.artifact() + ".";
        };
    return new Report(Status.UNUSABLE, e.getMessage() + fix);
  }
}
