package dev.waymark.springtest;

import static dev.waymark.springtest.Compilation.use;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Legal controllers for which the obvious generated code would not compile, or would lose a value.
 */
class AwkwardControllersTest {
  @TempDir Path folder;

  private static String property(String type, String name) {
    return " %1$s the%2$s; public %1$s get%2$s() { return the%2$s; } public void set%2$s(%1$s value) { the%2$s = value; } "
        .formatted(type, name);
  }

  @Test
  void mapsOptionalGettersAndGettersOutOfReach() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            "public class Base { String getHidden() { return \"h\"; } public void setHidden(String hidden) {} }",
            "package other; public class Far extends app.Base { public String getNear() { return \"n\"; } public void setNear(String near) {} }",
            "class Fixed { final String name; Fixed(String name) { this.name = name; } public Optional<String> getName() { return Optional.ofNullable(name); } }",
            """
        @Controller class Maps {
          @ModelAttribute void before(@RequestParam Map<String, String> all) {}
          @GetMapping("/m") void find(@RequestParam Map<String, String> all) {}
        }""",
            """
        @Controller class C {
          @GetMapping("/far") void far(other.Far far) {}
          @GetMapping("/fixed") void fixed(Fixed fixed) {}
          @GetMapping({"/app", "/app/**/x"}) void forward() {}
        }""",
            use(
                "MapsLinks.find(Map.of(\"a\", \"b\")), CLinks.far(new other.Far()), CLinks.fixed(new Fixed(\"x\")), CLinks.fixed(new Fixed(null)), CLinks.forward()"));
    assertThat(built.links()).isEqualTo("[/m?a=b, /far?near=n, /fixed?name=x, /fixed, /app]");
    assertThat(built.warnings())
        .satisfiesExactly(
            hidden -> assertThat(hidden).contains("the property hidden of Far"),
            forward -> assertThat(forward).contains("one path of C.forward"));
  }

  @Test
  void aLibrarysBeanMayNameClassesThatTheCompilerLacks() throws Exception {
    Path library =
        Compilation.of(
                folder,
                "package lib; public class Gone {}",
                "package lib; public class Heir extends Gone {" + property("String", "Text") + "}",
                "package lib; public class Query {"
                    + property("String", "Text")
                    + property("Gone", "Gone")
                    + property("List<Gone>", "Many")
                    + property("Heir", "Heir")
                    + "public static Query of(String text) { Query query = new Query(); query.setText(text); return query; } }")
            .classes();
    Files.delete(library.resolve("lib/Gone.class"));
    Compilation built =
        Compilation.of(
            folder,
            "--class-path=" + library + File.pathSeparator + System.getProperty("java.class.path"),
            "@Controller class C { @GetMapping(\"/q\") void find(lib.Query query) {} }",
            use("CLinks.find(lib.Query.of(\"a\"))"));
    Files.move(library.resolve("lib"), built.classes().resolve("lib"));
    assertThat(built.links()).isEqualTo("[/q?text=a]");
    assertThat(built.warnings()).isEmpty();
  }

  @Test
  void aFluentBuilderHidesNoClassOfTheDefaultPackage() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            Compilation.NO_PACKAGE + "enum FindBuilder { A }",
            Compilation.NO_PACKAGE + "record Link(String to) {}",
            Compilation.NO_PACKAGE
                + "@Controller class C { @GetMapping(\"/f\") void find(FindBuilder[] kinds, Link link, String q) {} }",
            Compilation.NO_PACKAGE
                + use(
                    "CLinks.findBuilder().kinds(FindBuilder.values()).link(new Link(\"x\")).build()"));
    assertThat(built.links("Use")).isEqualTo("[/f?kinds=A&to=x]");
    assertThat(built.warnings()).isEmpty();
  }
}
