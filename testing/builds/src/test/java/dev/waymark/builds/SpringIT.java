package dev.waymark.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the code of the Spring reference page, and routes behind Spring Security, from Boot jars.
 */
class SpringIT {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");

  static Stream<String> versions() {
    return Stream.of("3.5.16", System.getProperty("spring-boot.version"));
  }

  private static Project project(Path folder, String boot) throws IOException {
    Project project =
        new Project(folder).with("spring").edit("pom.xml", "@spring-boot.version@", boot);
    return boot.startsWith("3")
        ? project.edit("pom.xml", "starter-webmvc", "starter-web")
        : project;
  }

  @ParameterizedTest
  @MethodSource("versions")
  void routesStandBesideControllersAndBindersWorkWithinThem(String boot, @TempDir Path folder)
      throws Exception {
    // The blocks before these are about existing controllers.
    String guide =
        Repository.blocks("docs/spring.md", "java").stream()
            .dropWhile(block -> !block.contains("@Route"))
            .collect(joining());
    if (boot.startsWith("3")) {
      guide = guide.replace("boot.tomcat.", "boot.web.embedded.tomcat.");
    }
    String source =
        "package shop; import dev.waymark.annotation.*; import dev.waymark.query.*; import dev.waymark.routing.*; import java.util.*;\n"
            + IMPORT.matcher(guide).results().map(line -> line.group() + "\n").collect(joining())
            + IMPORT.matcher(guide).replaceAll("").replaceAll("(?m)^public ", "");
    Project project = project(folder, boot).write("src/main/java/shop/Guide.java", source);
    project.succeeds("package");

    assertThat(
            project.java(
                "-jar target/spring-1.jar /shop/products/1 /shop/products/2 /shop/products/1/?a"
                    + " /shop/products/search?q=a%26b /shop/products/search?page=0 /shop/a%2Fb"))
        .contains(
            "/shop/products/1 -> 200 {\"id\":1,\"name\":\"Sencha\"}",
            "/shop/products/2 -> 404 {\"type\"",
            "/shop/products/1/?a -> 308 /shop/products/1?a",
            "q=a%26b -> 200 {\"products\":[{\"id\":1,\"name\":\"a&b\"}],\"next\":\"/shop/products/search?q=a%26b&page=2\"}",
            "/shop/a%2Fb -> 404 {\"timestamp\"")
        .containsPattern("page=0 -> 400 .*a whole number from 1");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void springSecurityDecidesWhoRunsARoute(String boot, @TempDir Path folder) throws Exception {
    Project project =
        project(folder, boot)
            .with("spring-security")
            .edit(
                "pom.xml",
                "<artifactId>waymark-servlet</artifactId>",
                "<artifactId>waymark-servlet</artifactId></dependency><dependency>"
                    + "<groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-security</artifactId>");
    project.succeeds("package");
    List<String> expected =
        List.of(
            "/admin/users/7 -> 401",
            "/admin/users/7,admin -> 200 managing 7",
            "/users/7,/admin -> 200 user 7",
            "/admin/users/7,/shop -> 401",
            "/me,/shop -> 303 /shop/users/7",
            "/report/ -> 308 /report",
            "/vault -> 401",
            "/vault,guest -> 403",
            "/vault,admin -> 200 gold",
            "/news,guest -> 200 :\n\ndata: {\"id\":2,\"name\":\"Matcha\"}");
    String targets = expected.stream().map(line -> line.split(" ", 2)[0]).collect(joining(" "));
    assertThat(project.java("-jar target/spring-1.jar " + targets))
        .contains(expected)
        .doesNotContain("Exception");
  }
}
