package dev.waymark.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives a Boot application with Thymeleaf the manual's snippet, and changes its controller. */
class SpringControllersIT {
  private static final String GUIDE = "docs/guides/spring.md";
  private static final String CONTROLLER = "src/main/java/shop/OwnerController.java";
  private static final String MAIN = "src/main/java/shop/Main.java";

  @ParameterizedTest
  @MethodSource("dev.waymark.builds.SpringIT#versions")
  void linksFollowTheMappingsAndTheBuildNoticesWhatBreaks(String boot, @TempDir Path folder)
      throws Exception {
    String starters =
        Stream.of(boot.startsWith("3") ? "web" : "webmvc", "thymeleaf")
            .map(
                "<dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-%s</artifactId></dependency>"
                    ::formatted)
            .collect(joining());
    String plugins =
        Repository.blocks("docs/url-contract.md", "xml").get(0)
            + "<plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin>";
    Project project =
        new Project(folder)
            .with("clinic")
            .edit("pom.xml", "@spring-boot.version@", boot)
            .edit("pom.xml", "<!-- snippet -->", Repository.blocks(GUIDE, "xml").get(0))
            .edit("pom.xml", "<dependencies>", "<dependencies>" + starters)
            .edit("pom.xml", "<plugins>", "<plugins>" + plugins)
            .write(MAIN, Files.readString(Path.of("src/it/spring", MAIN)))
            .write(
                CONTROLLER,
                "package shop; import dev.waymark.routing.Link;\n"
                    + Repository.blocks(GUIDE, "java").get(0))
            .write(
                "src/main/resources/templates/owner.html", Repository.blocks(GUIDE, "html").get(0));
    assertThat(project.succeeds("waymark:lock", "package")).doesNotContain("[waymark:");
    assertThat(project.java("-jar target/clinic-1.jar /clinic/owners/7 /clinic/owners/latest"))
        .contains("<a href=\"/clinic/owners/7?tab=PAST_VISITS\">")
        .containsPattern("href=\"http://127.0.0.1:\\d+/clinic/owners/7\"")
        .containsPattern("latest -> 302 \\S*/clinic/owners/3");

    project.edit(CONTROLLER, "(\"/owners\")", "(\"/clients\")");
    assertThat(project.fails("verify"))
        .contains(
            "GET /owners/{id}: the route is removed or moved", "among the paths of the mapping");
    assertThat(project.java("-jar target/clinic-1.jar /clinic/clients/7"))
        .contains("<a href=\"/clinic/clients/7?tab=PAST_VISITS\">");

    project.edit(CONTROLLER, "@GetMapping(\"/{id}\")", "");
    assertThat(project.fails("compile")).contains("cannot find symbol", "method show(");
  }
}
