package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The README's snippet, in projects of one module. */
class SetUpIT {
  private static final String MAIN = "-cp %classpath notes.Main ";
  private static final String NOTES =
      "/notes?q=tea -> 200 {\"q\":\"tea\",\"limit\":10,\"next\":\"/notes?q=tea&limit=20\"}";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Jdk.class)
  void theSnippetWorksAsItIsPrinted(Jdk jdk) throws Exception {
    Project project = new Project(folder).on(jdk).withReadmePom().with("notes");
    assertThat(project.java(MAIN + "/notes?q=tea /notes/a%2Fb"))
        .contains(
            "Java " + jdk.feature() + " in unnamed module", NOTES, "/notes/a%2Fb -> 200 note a/b");
  }

  @ParameterizedTest
  @EnumSource(Jdk.class)
  void aModuleNeedsNoJavaCompiler(Jdk jdk) throws Exception {
    Project project =
        new Project(folder).on(jdk).withReadmePom().strict().with("notes").with("modular");
    assertThat(project.java("-p %classpath -m notes/notes.Main /notes?q=tea"))
        .contains("Java " + jdk.feature() + " in module notes", NOTES);
  }

  @Test
  void aRebuildWithoutCleanKeepsBothClassesAndDropsADeletedRoute() throws Exception {
    Project project = new Project(folder).withReadmePom().with("notes");
    String targets = MAIN + "/notes/a /about /terms /team";
    assertThat(project.java(targets)).contains("/terms -> 200", "/team -> 404");

    project.edit(
        "src/main/java/notes/About.java",
        "@Route(\"/terms\") public String terms()",
        "@Route(\"/team\") public String team()");
    assertThat(project.java(targets))
        .contains("/notes/a -> 200", "/about -> 200", "/terms -> 404", "/team -> 200");

    Files.delete(folder.resolve("src/main/java/notes/About.java"));
    project.edit("src/main/java/notes/App.java", ", About.class", "");
    assertThat(project.java(targets)).contains("/notes/a -> 200", "/about -> 404");
  }

  @ParameterizedTest
  @EnumSource(Jdk.class)
  void awkwardNamesAndTypesWorkWithNoWarning(Jdk jdk) throws Exception {
    Project project = new Project(folder).on(jdk).withReadmePom().strict().with("awkward");
    assertThat(project.java("-cp %classpath Main"))
        .contains(
            "/a*/b?of=4&build=5&parse=6&class=k&a%22b%24L=q -> Names[of=4, build=5, parse=6, kind=Optional[k], quoted=Optional[q]]",
            "/bare/7");
  }

  @Test
  void aPrivateOrGenericTypeGetsATaggedErrorOnItsOwnLine() throws Exception {
    String output = new Project(folder).withReadmePom().with("refused").fails("compile");
    assertThat(output)
        .containsPattern("Refused.java:\\[[67],\\d+] \\[waymark:.*Hidden")
        .containsPattern("Refused.java:\\[(9|10),\\d+] \\[waymark:.*Generic")
        .doesNotContain("generated-sources");
  }
}
