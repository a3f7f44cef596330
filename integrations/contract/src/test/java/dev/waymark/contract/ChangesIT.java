package dev.waymark.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.internal.compare.Breakage;
import dev.waymark.contract.internal.compare.LockComparison;
import dev.waymark.contract.internal.file.LockFile;
import dev.waymark.contract.internal.file.Manifests;
import dev.waymark.contract.internal.model.Contract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each change of {@code changes.txt}, and tries each reported example on both routers. */
class ChangesIT {
  private record Change(int number, String verdict, List<String> lines) {
    List<String> marked(String marks) {
      return lines.stream()
          .filter(line -> marks.indexOf(line.charAt(0)) >= 0)
          .map(line -> line.substring(2))
          .toList();
    }
  }

  private static final List<Named<Change>> CHANGES = new ArrayList<>();
  private static final Map<String, Contract> CONTRACTS = new HashMap<>();
  private static Apps apps;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    apps = new Apps(folder);
    for (String block :
        Files.readString(Path.of("src/test/resources/changes.txt")).split("\n\n", -1)) {
      List<String> lines = block.lines().toList();
      if (!block.startsWith("#")) {
        Change change =
            new Change(
                CHANGES.size(),
                block.substring(0, block.indexOf(':')),
                lines.subList(1, lines.size()));
        CHANGES.add(Named.of(lines.get(0), change));
        apps.add("before" + change.number, change.marked("-="))
            .add("after" + change.number, change.marked("+="));
      }
    }
    Manifests.in(List.of(apps.compile().classes())).forEach(app -> CONTRACTS.put(app.app(), app));
  }

  static List<Named<Change>> changes() {
    return CHANGES;
  }

  @ParameterizedTest
  @MethodSource("changes")
  void theVerdictIsRightAndEachExampleReallyBreaks(Change change) throws Exception {
    List<Breakage> breakages = check("before" + change.number, "after" + change.number);
    if (change.verdict.equals("passes")) {
      assertThat(breakages).as(change.lines::toString).isEmpty();
      return;
    }
    assertThat(breakages).as(change.lines::toString).hasSize(1);
    Breakage breakage = breakages.get(0);
    change
        .marked("!")
        .forEach(url -> assertThat(breakage.url()).as(breakage::toString).isEqualTo(url));
    change.marked("?").forEach(words -> assertThat(breakage.toString()).contains(words));
    assertThat(breakage.doubt().isEmpty() ? "breaks" : "may break")
        .as(breakage::toString)
        .isEqualTo(change.verdict);
    if (breakage.doubt().isEmpty()) {
      String was = apps.answer("before" + change.number, breakage.route().method(), breakage.url());
      String is = apps.answer("after" + change.number, breakage.route().method(), breakage.url());
      assertThat(was).as(breakage::toString).startsWith("200 ").isNotEqualTo(is);
    }
  }

  @Test
  void everyApplicationPassesAgainstItsOwnLock() {
    assertThat(CONTRACTS).hasSize(2 * CHANGES.size());
    CONTRACTS
        .keySet()
        .forEach(
            app -> assertThat(check(app.replace(".App", ""), app.replace(".App", ""))).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aLockHasFormat2OnlyForWhatFormat1CannotSay(Change change) {
    boolean needed =
        Pattern.compile("List<[LP]>|decimalM|Currency|InstantRange|java.net.URI")
            .matcher(change.marked("-=").toString())
            .find();

    assertThat(LockFile.text(List.of(CONTRACTS.get("before" + change.number + ".App"))))
        .contains("\nwaymark-lock " + (needed ? 2 : 1) + "\n");
  }

  private static List<Breakage> check(String before, String after) {
    List<Contract> locked = Apps.parse(LockFile.text(List.of(CONTRACTS.get(before + ".App"))));
    return LockComparison.breakages(
        LockComparison.of(locked, List.of(CONTRACTS.get(after + ".App"))));
  }
}
