package dev.waymark.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private record Ended(int code, String out, String err) {}

  private static final String CART = "/cart GET\n";

  private static Path classes;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    classes =
        new Apps(folder)
            .add("shop", List.of("@Route(\"/a/{id}\") String a(long id) => id;"))
            .compile()
            .classes();
  }

  private static Ended run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Ended(code, out.toString().strip(), err.toString().strip());
  }

  private Path lock() {
    return folder.resolve("urls.lock");
  }

  private Ended command(String name) {
    return run(name, "--classes", classes, "--lock", lock());
  }

  @Test
  void aBrokenLinkExitsWith1UntilLockAcceptsIt() throws IOException {
    assertThat(command("lock")).isEqualTo(new Ended(0, "Wrote " + lock() + ".", ""));
    assertThat(command("check"))
        .isEqualTo(new Ended(0, "Every link that worked under urls.lock still does.", ""));

    Files.writeString(lock(), Files.readString(lock()) + CART);
    Ended broken = command("check");
    assertThat(broken.code).isEqualTo(1);
    assertThat(broken.err)
        .contains("Breaks:    GET /cart")
        .endsWith("run the lock command and commit the file.");
    assertThat(command("lock"))
        .isEqualTo(
            new Ended(
                0, "Wrote " + lock() + ".", "Accepted: GET /cart: the route is removed or moved"));
  }

  @Test
  void anAdditionExitsWith1OnlyIfTheLockMustBeCurrent() throws IOException {
    Files.writeString(lock(), "waymark-lock 1\napp shop.App\ntrailing-slash redirect\n");
    assertThat(command("check").code).isZero();
    assertThat(run("check", "--classes", classes, "--lock", lock(), "--require-current").code)
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 'To start afresh, delete it and run the lock command.'",
    "waymark-lock 99, Upgrade waymark-contract.",
    "=======, merge-conflict marker on line 1"
  })
  void aLockThatCannotBeReadExitsWith2AndIsLeftAlone(String text, String message)
      throws IOException {
    Files.writeString(lock(), text);
    for (String name : List.of("check", "lock")) {
      Ended ended = command(name);
      assertThat(ended.code).isEqualTo(2);
      assertThat(ended.err).contains(message).doesNotContain("mvn", "plugin", "waymark:");
      assertThat(lock()).hasContent(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', Missing required",
    "verify --classes CLASSES, 'verify'",
    "check, --classes",
    "check --classes CLASSES --lokc a, --lock",
    "lock --classes CLASSES --require-current, goes with check alone",
    "check --classes CLASSES --lock EMPTY/none, Run the lock command",
    "check --classes CLASSES --lock EMPTY, Is a directory",
    "routes --classes EMPTY/none, There is no folder",
    "check --classes EMPTY, with waymark-processor in the processor path"
  })
  void aCallThatCannotBeUsedExitsWith2(String call, String message) {
    Ended ended =
        run(
            Stream.of(call.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("CLASSES", "" + classes).replace("EMPTY", "" + folder))
                .toArray());
    assertThat(ended.code).isEqualTo(2);
    assertThat(ended.out).isEmpty();
    assertThat(ended.err).contains(message).doesNotContain("\tat ");
  }

  @Test
  void manifestsAndClassesMayLieInSeveralFoldersAndCountOnce() throws IOException {
    Path manifest = Path.of("META-INF/waymark/shop.App.manifest");
    Files.createDirectories(folder.resolve("a").resolve(manifest).getParent());
    Files.copy(classes.resolve(manifest), folder.resolve("a").resolve(manifest));
    Files.createFile(Files.createDirectories(folder.resolve("b/shop")).resolve("AppRouter.class"));
    String table = command("routes").out;
    assertThat(table).startsWith("shop.App: 1 route");

    String list = folder.resolve("a") + File.pathSeparator + folder.resolve("never made");
    assertThat(run("routes", "--classes", list, "--classes", folder.resolve("b")).out)
        .isEqualTo(table);
    assertThat(run("routes", "--classes", list, "--classes", classes).out).isEqualTo(table);
  }

  @Test
  void helpNamesTheCommandsTheOptionsAndTheExitCodes() {
    Ended help = run("--help");
    assertThat(help.code).isZero();
    assertThat(help.out).contains("routes  prints", "--classes DIR", "--lock=FILE", "Exit codes:");
  }

  @Test
  void theProcessExitsWithTheCodeAndFindsTheLockInItsFolder() throws Exception {
    Files.writeString(
        folder.resolve("waymark.lock"),
        "waymark-lock 1\napp shop.App\ntrailing-slash redirect\n" + CART);
    Command check =
        Command.run(
            folder,
            Command.jdk("java"),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "check",
            "--classes=" + classes);
    assertThat(check.exited(1)).contains("Breaks:    GET /cart");
  }
}
