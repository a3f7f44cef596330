package dev.waymark.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoalsTest {
  private static final List<String> SHOP =
      List.of(
          "preRouting = SecurityHeaders.class",
          "enum View { GRID, @WireName(value = \"list\", aliases = \"rows\") LIST }",
          "@QueryState record Price(@Range(min = 0) Optional<BigDecimal> min) {}",
          "@QueryState record Query(@Param(value = \"q\", aliases = \"search\") @Length(max = 80) Optional<String> text,"
              + " @Default(\"grid\") View view, @Default(value = \"20\", alwaysWrite = true) @Range(min = 1, max = 99) int size,"
              + " @Param(commaSeparated = true) @Size(min = 1, max = 5) Set<String> tag, Price price, Map<String, MonthDay> on) {}",
          "@Lenient @Route(\"/products\") String list(Query query) => 0;",
          "@Cors(origins = \"https://app.test\", credentials = true) @Use(ETags.class)",
          "@Route(value = \"/products/{slug}\", formerly = \"/items/{slug}\") String show(String slug) => 0;",
          "@Route(\"/products/new\") String form(@Header String xTenant, @Cookie String id) => 0;",
          "@Route(\"/products/caf\u00e9 au lait\") String coffee(@Param @DatePattern(\"d MMM uuuu\") LocalDate day) => 0;",
          "@Route(\"/live/{room:\\\\d+}\") WebSocket live(int room) { return null; }");

  /** A lock of format 1, as released. It must stay readable, so it is never to be regenerated. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1.lock");

  private static Path classes;
  private static String lock;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    classes = new Apps(folder).add("shop", SHOP).compile().classes();
    lock = Files.readString(FORMAT_1);
  }

  private Path file() {
    return folder.resolve("waymark.lock");
  }

  private void run(ContractMojo goal) throws Exception {
    goal.classesDirectory =
        goal.classesDirectory == null ? classes.toFile() : goal.classesDirectory;
    goal.lockFile = file().toFile();
    goal.execute();
  }

  private static CheckMojo strictCheck() {
    CheckMojo check = new CheckMojo();
    check.requireCurrent = true;
    return check;
  }

  @Test
  void lockWritesFormat1AndNothingElse() throws Exception {
    run(new LockMojo());
    assertThat(file()).hasSameBinaryContentAs(FORMAT_1);
    assertThat(folder.toFile().list()).containsExactly("waymark.lock");
    assertThat(lock.lines().skip(4).toList()).isSorted();
  }

  @Test
  void lockReplacesTheFileAndNeverWritesIntoIt() throws Exception {
    String older = lock.replace("/products GET lenient\n", "");
    Path reader = Files.createLink(folder.resolve("opened"), Files.writeString(file(), older));
    run(new LockMojo());
    assertThat(Files.readString(file())).isEqualTo(lock);
    assertThat(Files.readString(reader)).isEqualTo(older);
  }

  static Stream<Arguments> savings() {
    UnaryOperator<String> same = text -> text;
    UnaryOperator<String> marked = text -> "\uFEFF" + text;
    return Stream.of(
        arguments(UTF_8, marked),
        arguments(UTF_16, same),
        arguments(UTF_16LE, marked),
        arguments(UTF_16LE, same),
        arguments(UTF_16BE, same),
        arguments(UTF_8, (UnaryOperator<String>) text -> text.replace("\n", "\r\n")),
        arguments(UTF_8, (UnaryOperator<String>) text -> text.replace("\n", "\r")),
        arguments(
            UTF_8,
            (UnaryOperator<String>)
                text -> text.replace("\n", " \t\n\n  ").replace(" GET ", "\tGET\u00a0")),
        arguments(UTF_8, (UnaryOperator<String>) String::strip),
        arguments(UTF_8, (UnaryOperator<String>) text -> text + "\uFEFF" + text));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void aLockReadsTheSameHoweverItIsSaved(Charset charset, UnaryOperator<String> edit)
      throws Exception {
    byte[] bytes = edit.apply(lock).getBytes(charset);
    Files.write(file(), bytes);
    assertThat(LockFile.text(LockFile.read(file()), List.of())).isEqualTo(lock);
    run(strictCheck());
    run(new LockMojo());
    assertThat(file()).hasBinaryContent(bytes);
  }

  static Stream<Arguments> damage() {
    String head = "waymark-lock 1\napp a.App\ntrailing-slash strict\n";
    return Stream.of(
        arguments(
            head + "<<<<<<< HEAD\n/a GET\n=======\n/b GET\n>>>>>>> topic\n",
            "merge-conflict marker on line 4"),
        arguments(
            "waymark-lock 2\n{ \"anything\": 1\n",
            "has format 2, and this plugin reads up to format 1. Upgrade"),
        arguments("", "it is empty"),
        arguments("{}\n", "line 1 should be \"waymark-lock 1\""),
        arguments("waymark-lock 1\n/a GET\n", "line 2 comes before any \"app\" line"),
        arguments("waymark-lock 1\napp a.App\n/a GET\n", "needs a line trailing-slash"),
        arguments(head + "/caf\u00e9 GET\n", "line 4 is not UTF-8"),
        arguments(head + "/a FETCH\n", "line 4 needs a method"),
        arguments(head + "/a/{ GET\n", "line 4 has an invalid template"),
        arguments(head + "\"/a b GET\n", "line 4 has an unclosed quote"),
        arguments(head + "/a GET cached\n", "line 4 states something unknown"),
        arguments(head + "/a/{x} GET\n", "no type for {x}"),
        arguments(head + "/a GET ?n type int\n", "needs exactly one of required"),
        arguments(head + "/a GET ?n default 1\n/a GET ?n default 2\n", "line 5 contradicts line 4"),
        arguments(
            head + "/a GET ?n default x\n/a GET ?n type int\n",
            "a default that its type does not read"),
        arguments(
            head + "/a GET ?n list\n/a GET ?n type int\n/a GET ?n min 1,000\n",
            "line 6 needs a whole number"),
        arguments(head + "/a GET\n/b GET formerly /a\n", "line 5 takes the same URLs as line 4"));
  }

  @ParameterizedTest
  @MethodSource("damage")
  void aDamagedLockIsNamedAndLeftAsItIs(String text, String message) throws IOException {
    byte[] bytes = text.getBytes(ISO_8859_1);
    Files.write(file(), bytes);
    for (ContractMojo goal : List.of(new CheckMojo(), new LockMojo())) {
      assertThatThrownBy(() -> run(goal))
          .isInstanceOf(MojoFailureException.class)
          .hasMessageContainingAll(file().toString(), message);
      assertThat(file()).hasBinaryContent(bytes);
    }
  }

  @Test
  void checkShowsTheLinkAndTheWaysOutUntilLockAcceptsIt() throws Exception {
    Files.writeString(file(), lock + "/cart GET\n");
    assertThatThrownBy(() -> run(new CheckMojo()))
        .hasMessage(
            """
            1 change breaks links that worked under %s.

            GET /cart: the route is removed or moved
              Breaks:    GET /cart
              Keep it:   restore the route, or add formerly = "/cart" to the GET route that replaces it

            To let these links break, run mvn waymark:lock and commit the file.""",
            file());
    run(new LockMojo());
    run(strictCheck());
  }

  @Test
  void additionsPassUnlessTheLockMustBeCurrent() throws Exception {
    Files.writeString(file(), lock.replaceAll("/live.*\n", ""));
    run(new CheckMojo());
    assertThatThrownBy(() -> run(strictCheck())).hasMessageContaining("lacks harmless changes");
  }

  @Test
  void aMissingLockFails() {
    assertThatThrownBy(() -> run(new CheckMojo())).hasMessageContaining("Run mvn waymark:lock");
    assertThat(file()).doesNotExist();
  }

  @Test
  void aModuleWithNoApplicationPassesUnlessItHasALock() throws Exception {
    CheckMojo check = new CheckMojo();
    check.classesDirectory = folder.toFile();
    Path stale =
        Files.createDirectories(folder.resolve("META-INF/waymark")).resolve("shop.App.manifest");
    Files.copy(classes.resolve(folder.relativize(stale)), stale);
    run(check);
    Files.writeString(file(), lock);
    assertThatThrownBy(() -> run(check)).hasMessageContaining("no @WebApp was compiled");
  }

  @Test
  void anApplicationMayBeRenamedButNotDeleted() throws Exception {
    Files.writeString(file(), lock.replace("app shop.App", "app old.Name"));
    run(new CheckMojo());
    Files.writeString(file(), lock + "app shop.Admin\n/users GET\ntrailing-slash strict\n");
    assertThatThrownBy(() -> run(new CheckMojo()))
        .hasMessageContaining("GET /users: the route is removed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/a GET ?n type int\n/a GET ?n default 1\n"})
  void aDefaultStaysProtectedWhereEarlierLinksLeftItOut(String earlier) {
    String always =
        "trailing-slash strict\n/a GET ?n type int\n/a GET ?n always-written\n/a GET ?n default ";
    List<Contract> first = List.of(Apps.contract("trailing-slash strict\n/a GET\n" + earlier));
    List<Contract> second = relocked(first, Apps.contract(always + 1));
    assertThat(new Comparison(second.get(0), Apps.contract(always + 2)).breakages()).hasSize(1);

    List<Contract> accepted = relocked(second, Apps.contract(always + 2));
    assertThat(new Comparison(accepted.get(0), Apps.contract(always + 3)).breakages()).isEmpty();
  }

  private static List<Contract> relocked(List<Contract> locked, Contract app) {
    return Apps.parse(LockFile.text(List.of(app), Comparison.of(locked, List.of(app))));
  }

  @Test
  void oneShadowIsFoundAmongTenThousandRoutes() {
    String facts =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "/r" + i + "/{s} GET {s} type string\n")
            .collect(joining("", "trailing-slash redirect\n", ""));
    Contract after = Apps.contract(facts + "/r5000/new GET\n");
    assertThat(new Comparison(Apps.contract(facts), after).breakages())
        .extracting(Breakage::url)
        .containsExactly("/r5000/new");
    assertThat(RouteListing.of(after)).containsOnlyOnce("not s=new");
  }

  @Test
  void anExampleIsFoundForAVariableBeneathTenThousandLiterals() {
    String literals =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "/" + Integer.toString(i, 36) + " GET\n")
            .collect(joining("", "trailing-slash redirect\n", ""));
    Contract before = Apps.contract(literals + "/{s:[a-z]+} GET {s} type string\n");
    assertThat(new Comparison(before, Apps.contract(literals)).breakages())
        .extracting(Breakage::url)
        .containsExactly("/aaa");
  }

  @Test
  void theListingIsATable() throws IOException {
    assertThat(RouteListing.of(Manifests.in(classes).get(0)))
        .isEqualTo(Files.readString(Path.of("src/test/resources/routes.txt")));
  }
}
