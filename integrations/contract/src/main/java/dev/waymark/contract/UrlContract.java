package dev.waymark.contract;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.waymark.contract.Report.Status;
import dev.waymark.contract.internal.compare.Breakage;
import dev.waymark.contract.internal.compare.LockComparison;
import dev.waymark.contract.internal.file.LockFile;
import dev.waymark.contract.internal.file.Manifests;
import dev.waymark.contract.internal.file.UnreadableFileException;
import dev.waymark.contract.internal.listing.RouteListing;
import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.trial.TrialRouter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks from your own build plugin that old links still work. It lists the routes of compiled
 * applications, writes {@code waymark.lock}, and compares the two.
 *
 * <pre>{@code
 * Report report =
 *     UrlContract.of(List.of(Path.of("build/classes")), Path.of("waymark.lock"))
 *         .withLockCommand("make lock")
 *         .check(false);
 * if (report.status() != Report.Status.OK) {
 *   throw new IllegalStateException(report.text());
 * }
 * }</pre>
 *
 * <p>The {@code with} methods change only the wording of advice, so that it names the commands that
 * your users have. The Maven plugin and {@link Main} both call this class. It is immutable.
 */
public final class UrlContract {
  private interface Step {
    Report run(List<Contract> contracts) throws IOException;
  }

  private final List<Path> classes;
  private final Path lockFile;
  private final BuildTool tool;

  private UrlContract(List<Path> classes, Path lockFile, BuildTool tool) {
    this.classes = List.copyOf(classes);
    this.lockFile = requireNonNull(lockFile, "lockFile");
    this.tool = tool;
  }

  /**
   * Returns the contract of one module. No file is read yet.
   *
   * @param classes the compiler's output folders, where the processor has written its manifests
   * @param lockFile the lock, which need not exist
   */
  public static UrlContract of(List<Path> classes, Path lockFile) {
    return new UrlContract(classes, lockFile, BuildTool.ANY);
  }

  /** Returns a copy whose advice names this command to write the lock: {@code mvn waymark:lock}. */
  public UrlContract withLockCommand(String command) {
    return with(new BuildTool(command, tool.cleanCommand(), tool.processorPath(), tool.artifact()));
  }

  /**
   * Returns a copy whose advice names this command for a clean build: {@code mvn clean compile}.
   */
  public UrlContract withCleanCommand(String command) {
    return with(new BuildTool(tool.lockCommand(), command, tool.processorPath(), tool.artifact()));
  }

  /** Returns a copy whose advice names this setting as the list of annotation processors. */
  public UrlContract withProcessorSetting(String setting) {
    return with(new BuildTool(tool.lockCommand(), tool.cleanCommand(), setting, tool.artifact()));
  }

  /** Returns a copy whose advice is to upgrade this plugin when a file has a newer format. */
  public UrlContract withPluginName(String name) {
    return with(new BuildTool(tool.lockCommand(), tool.cleanCommand(), tool.processorPath(), name));
  }

  private UrlContract with(BuildTool words) {
    return new UrlContract(classes, lockFile, words);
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
