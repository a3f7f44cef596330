package dev.waymark.contract;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The URL contract as a program, for any build tool.
 *
 * <pre>
 * java -cp ... dev.waymark.contract.Main routes|lock|check --classes DIR [--lock FILE]
 * </pre>
 *
 * <p>It exits with 0, with 1 for a broken link, and with 2 for a call or a file that it cannot use.
 */
public final class Main {
  private static final int BROKEN = 1;
  private static final int UNUSABLE = 2;

  private Main() {}

  /** Runs one command, and exits. {@code --help} lists the commands and the options. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Call())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private enum Action {
    ROUTES,
    LOCK,
    CHECK
  }

  @Command(
      name = "java -cp ... dev.waymark.contract.Main",
      customSynopsis = "${COMMAND-NAME} COMMAND --classes DIR [OPTION]...",
      description = "Keeps the links that an application has handed out working. Compile first.%n",
      sortOptions = false,
      exitCodeOnExecutionException = UNUSABLE,
      exitCodeListHeading = "%nExit codes:%n",
      exitCodeList = {
        "0:Done, and no link breaks.",
        "1:A locked link would break, or the lock must be current and is not.",
        "2:The call, the lock or the compiled classes cannot be used."
      })
  @SuppressWarnings("NullAway.Init") // Picocli sets the fields.
  private static final class Call implements Callable<Integer> {
    @Spec CommandSpec spec;

    @Parameters(
        paramLabel = "COMMAND",
        description = {
          "routes  prints the routes.",
          "lock    writes the lock, and so accepts every break.",
          "check   fails if a locked link would break."
        })
    Action action;

    @Option(
        names = "--classes",
        paramLabel = "DIR",
        required = true,
        description =
            "The compiler's output folder. For several, repeat the option, or join them as in a class path.")
    List<String> classes;

    @Option(
        names = "--lock",
        paramLabel = "FILE",
        defaultValue = "waymark.lock",
        description = "The lock file; by default ${DEFAULT-VALUE}.")
    Path lock;

    @Option(
        names = "--require-current",
        description = "Makes check fail for additions that are not locked yet.")
    boolean requireCurrent;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Prints this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    boolean help;

    @Override
    public Integer call() {
      if (requireCurrent && action != Action.CHECK) {
        throw new ParameterException(
            spec.commandLine(), "--require-current goes with check alone.");
      }
      Report report = report();
      PrintWriter err = spec.commandLine().getErr();
      report.warnings().forEach(err::println);
      PrintWriter to = report.status() == Report.Status.OK ? spec.commandLine().getOut() : err;
      report.text().lines().forEach(to::println);
      return switch (report.status()) {
        case OK -> 0;
        case FAILED -> BROKEN;
        // Unlike a goal that runs in every module, this call has named its folder.
        case UNUSABLE, NO_APPLICATION -> UNUSABLE;
      };
    }

    private Report report() {
      List<Path> folders =
          classes.stream()
              .flatMap(list -> Stream.of(list.split(Pattern.quote(File.pathSeparator))))
              .map(Path::of)
              .toList();
      // A build tool lists a folder for each language, and makes only those that it fills.
      if (folders.stream().noneMatch(Files::isDirectory)) {
        return new Report(
            Report.Status.UNUSABLE,
            "There is no folder "
                + String.join(" or ", classes)
                + ". Compile first, and give --classes the compiler's output folder.");
      }
      UrlContract contract = UrlContract.of(folders, lock);
      try {
        return switch (action) {
          case ROUTES -> contract.routes();
          case LOCK -> contract.lock();
          case CHECK -> contract.check(requireCurrent);
        };
      } catch (IOException e) {
        return new Report(Report.Status.UNUSABLE, "Cannot use " + lock + " or the manifests: " + e);
      }
    }
  }
}
