package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Kotlin page's POM and code as they are printed, with more of Kotlin's forms beside them. */
class KotlinIT {
  @Test
  void dataClassesAndNullableTypesWorkUnderKapt(@TempDir Path folder) throws Exception {
    Project project =
        new Project(folder)
            .withPom(Repository.blocks("docs/kotlin.md", "xml").get(0))
            .write(
                "src/main/kotlin/teas/Teas.kt",
                Repository.blocks("docs/kotlin.md", "kotlin").get(0))
            // The compiler's daemon would outlive the test.
            .write(".mvn/maven.config", "-Dkotlin.compiler.daemon=false")
            .with("kotlin");
    String output = project.java("-cp %classpath orders.MainKt");
    assertThat(output)
        .contains(
            "/teas?q=a&kind=green&kind=black -> 200 next: /teas?q=a&page=2&kind=green&kind=black",
            "/teas?page=0 -> 400",
            "/teas/1 -> 200 {\"id\":1,\"name\":\"Sencha\"}",
            "/teas/2 -> 404",
            "/orders?kinds=black&price.max=2.50&isOpen=true&day=01.05.2024&down=true -> 200"
                + " Filter(kinds=[BLACK], price={max=2.50}, isOpen=true, day=2024-05-01, stars=null, note=null)"
                + " Sorting(by=name, down=true)",
            "/orders?stars=10 -> 400",
            "/orders/paged -> 400",
            "/orders/kinds/green/black?also=black -> 200 [GREEN, BLACK] [BLACK] null",
            "/orders/1/note -> 200 strong",
            "/orders/2/note -> 404",
            "/orders/1/tea -> 303 /teas/1",
            "/orders/2/tea -> 404",
            "/orders/teas -> 200 [{\"id\":1,",
            "POST /orders -> 403",
            "POST /orders -> 200 Order(tea=Sencha, count=1, note=null) Customer(name=a)",
            "POST /orders -> 400",
            "DELETE /orders/1 -> 204",
            "Defaults with the module: [] [cups]",
            "Defaults without the module: [] [cups]",
            "Secondary with the module: [] [cups]");
    assertThat(output.lines().filter(line -> line.contains("is not enforced in JSON")))
        .singleElement()
        .asString()
        .contains("@Length on the parameter name of orders.Secondary(String, int)");
    assertThat(output.lines().filter(line -> line.contains("[waymark:")))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("[waymark:kotlin-default]", "of size,", "@Default"),
            line -> assertThat(line).contains("[waymark:kotlin-default]", "of limit,"));

    project.edit(
        "pom.xml",
        "</plugins>",
        Repository.blocks("docs/url-contract.md", "xml").get(0) + "</plugins>");
    project.succeeds("waymark:lock");
    assertThat(project.read("waymark.lock"))
        .contains("/teas GET ?kind value green\n", "/teas GET ?page default 1\n");
  }
}
