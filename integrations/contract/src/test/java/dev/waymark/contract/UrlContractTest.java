package dev.waymark.contract;

import static dev.waymark.contract.Report.Status.FAILED;
import static dev.waymark.contract.Report.Status.NO_APPLICATION;
import static dev.waymark.contract.Report.Status.OK;
import static dev.waymark.contract.Report.Status.UNUSABLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.contract.Report.Status;
import dev.waymark.contract.internal.compare.Breakage;
import dev.waymark.contract.internal.compare.LockComparison;
import dev.waymark.contract.internal.file.LockFile;
import dev.waymark.contract.internal.listing.RouteListing;
import dev.waymark.contract.internal.model.Contract;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlContractTest {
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

  private UrlContract contract() {
    return contract(classes);
  }

  private UrlContract contract(Path compiled) {
    return UrlContract.of(List.of(compiled), file())
        .withLockCommand("make lock")
        .withCleanCommand("make clean")
        .withProcessorSetting("PROCESSORS")
        .withPluginName("the tool");
  }

  private static AbstractStringAssert<?> assertEnds(Status status, Report report) {
    assertThat(report.status()).as(report.text()).isEqualTo(status);
    return assertThat(report.text());
  }

  @Test
  void lockWritesFormat1AndNothingElse() throws Exception {
    assertEnds(OK, contract().lock());
    assertThat(file()).hasSameBinaryContentAs(FORMAT_1);
    assertThat(folder.toFile().list()).containsExactly("waymark.lock");
    assertThat(lock.lines().skip(4).toList()).isSorted();
  }

  @Test
  void lockReplacesTheFileAndNeverWritesIntoIt() throws Exception {
    String older = lock.replace("/products GET lenient\n", "");
    Path reader = Files.createLink(folder.resolve("opened"), Files.writeString(file(), older));
    assertEnds(OK, contract().lock());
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
    assertThat(LockFile.text(LockFile.read(file()))).isEqualTo(lock);
    assertEnds(OK, contract().check(true));
    assertEnds(OK, contract().lock());
    assertThat(file()).hasBinaryContent(bytes);
  }

  static Stream<Arguments> damage() {
    String head = "waymark-lock 1\napp a.App\ntrailing-slash strict\n";
    return Stream.of(
        arguments(
            head + "<<<<<<< HEAD\n/a GET\n=======\n/b GET\n>>>>>>> topic\n",
            "merge-conflict marker on line 4"),
        arguments(
            "waymark-lock 3\n{ \"anything\": 1\n",
            "has format 3, and this release reads up to format 2. Upgrade the tool."),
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
            "line 6 needs a number"),
        arguments(head + "/a GET\n/b GET formerly /a\n", "line 5 takes the same URLs as line 4"));
  }

  @ParameterizedTest
  @MethodSource("damage")
  void aDamagedLockIsNamedAndLeftAsItIs(String text, String message) throws IOException {
    byte[] bytes = text.getBytes(ISO_8859_1);
    Files.write(file(), bytes);
    for (Report report : List.of(contract().check(false), contract().lock())) {
      assertEnds(UNUSABLE, report).contains(file().toString(), message);
      assertThat(file()).hasBinaryContent(bytes);
    }
  }

  @Test
  void checkShowsTheLinkAndTheWaysOutUntilLockAcceptsIt() throws Exception {
    Files.writeString(file(), lock + "/cart GET\n");
    assertEnds(FAILED, contract().check(false))
        .isEqualTo(
            """
            1 change breaks links that worked under %s.

            GET /cart: the route is removed or moved
              Breaks:    GET /cart
              Keep it:   restore the route, or add formerly = "/cart" to the GET route that replaces it

            To let these links break, run make lock and commit the file.""",
            file());
    assertEnds(OK, contract().lock());
    assertEnds(OK, contract().check(true));
  }

  @Test
  void additionsPassUnlessTheLockMustBeCurrent() throws Exception {
    Files.writeString(file(), lock.replaceAll("/live.*\n", ""));
    assertEnds(OK, contract().check(false));
    assertEnds(FAILED, contract().check(true)).contains("lacks harmless changes");
  }

  @Test
  void aMissingLockFails() throws IOException {
    assertEnds(UNUSABLE, contract().check(false)).contains("Run make lock");
    assertThat(file()).doesNotExist();
  }

  @Test
  void aModuleWithNoApplicationPassesUnlessItHasALock() throws Exception {
    Path stale =
        Files.createDirectories(folder.resolve("META-INF/waymark")).resolve("shop.App.manifest");
    Files.copy(classes.resolve(folder.relativize(stale)), stale);
    assertEnds(NO_APPLICATION, contract(folder).check(false));
    Files.writeString(file(), lock);
    assertEnds(UNUSABLE, contract(folder).check(false)).contains("no @WebApp was compiled");
  }

  @Test
  void anApplicationMayBeRenamedButNotDeleted() throws Exception {
    Files.writeString(file(), lock.replace("app shop.App", "app old.Name"));
    assertEnds(OK, contract().check(false));
    Files.writeString(file(), lock + "app shop.Admin\n/users GET\ntrailing-slash strict\n");
    assertEnds(FAILED, contract().check(false)).contains("GET /users: the route is removed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/a GET ?n type int\n/a GET ?n default 1\n"})
  void aDefaultStaysProtectedWhereEarlierLinksLeftItOut(String earlier) {
    String always =
        "trailing-slash strict\n/a GET ?n type int\n/a GET ?n always-written\n/a GET ?n default ";
    List<Contract> first = List.of(Apps.contract("trailing-slash strict\n/a GET\n" + earlier));
    List<Contract> second = relocked(first, Apps.contract(always + 1));
    assertThat(new LockComparison(second.get(0), Apps.contract(always + 2)).breakages()).hasSize(1);

    List<Contract> accepted = relocked(second, Apps.contract(always + 2));
    assertThat(new LockComparison(accepted.get(0), Apps.contract(always + 3)).breakages())
        .isEmpty();
  }

  private static List<Contract> relocked(List<Contract> locked, Contract app) {
    return Apps.parse(
        LockFile.text(
            LockComparison.nextLock(List.of(app), LockComparison.of(locked, List.of(app)))));
  }

  @Test
  void oneShadowIsFoundAmongTenThousandRoutes() {
    String facts =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "/r" + i + "/{s} GET {s} type string\n")
            .collect(joining("", "trailing-slash redirect\n", ""));
    Contract after = Apps.contract(facts + "/r5000/new GET\n");
    assertThat(new LockComparison(Apps.contract(facts), after).breakages())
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
    assertThat(new LockComparison(before, Apps.contract(literals)).breakages())
        .extracting(Breakage::url)
        .containsExactly("/aaa");
  }

  @Test
  void theListingIsATable() throws IOException {
    assertThat(contract().routes().text())
        .isEqualTo(Files.readString(Path.of("src/test/resources/routes.txt")));
  }
}
