package dev.waymark.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of the Spring guide, from a Boot jar. */
class SpringIT {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");

  @Test
  void routesStandBesideControllersAndBindersWorkWithinThem(@TempDir Path folder) throws Exception {
    String guide = String.join("", Repository.blocks("docs/spring.md", "java"));
    String source =
        "package shop; import dev.waymark.annotation.*; import dev.waymark.query.*; import dev.waymark.routing.*; import java.util.*;\n"
            + IMPORT.matcher(guide).results().map(line -> line.group() + "\n").collect(joining())
            + IMPORT.matcher(guide).replaceAll("").replaceAll("(?m)^public ", "");
    Project project =
        new Project(folder)
            .with("spring")
            .edit("pom.xml", "@spring-boot.version@", System.getProperty("spring-boot.version"))
            .write("src/main/java/shop/Guide.java", source);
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
}
