package dev.waymark.springtest;

import static dev.waymark.springtest.Compilation.use;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Command;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the controllers are like, the build goes on. */
class ProcessorTest {
  @TempDir Path folder;

  @Test
  void whatCannotBeLinkedOrWouldAnswer500IsAWarningAndTheRestIsGenerated() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            """
        @Controller class C {
          private static class Secret { public void setA(int a) {} public int getA() { return 0; } }
          @GetMapping("/ok") void ok() {}
          @GetMapping("${unset}") void unset() {}
          @GetMapping("/{open") void open() {}
          @GetMapping("/g/{a:(x|y)}") void group() {}
          @GetMapping("/secret") void secret(Secret s) {}
          @GetMapping("/lacks") void lacks(@PathVariable int id) {}
          @GetMapping("/int") void primitive(int n) {}
          @GetMapping("/n/{a:\\\\d+}") void digits() {}
          @GetMapping("/n/{b}") void any() {}
          @SuppressWarnings("waymark:unlinked-handler") @GetMapping("#{x}") void quiet() {}
        }""",
            use("CLinks.ok(), CLinks.primitive(1), CLinks.any(\"x\")"));
    assertThat(built.links()).isEqualTo("[/ok, /int?n=1, /n/x]");
    assertThat(built.warnings()).hasSize(7);
    assertThat(String.join("\n", built.warnings()))
        .contains(
            "C.unset: ${unset} has no value",
            "a brace is not closed",
            "capturing group",
            "cannot name the type of s",
            "lacks the required @PathVariable id",
            "a request without n with a 500",
            "answer /n/1 with a 500");
  }

  @Test
  void aNameThatIsTakenIsLeftToItsOwner() throws Exception {
    String handler = " { @GetMapping(\"/x\") void x() {} }";
    Compilation built =
        Compilation.of(
            folder,
            "@Controller class A" + handler,
            "class ALinks {}",
            "@Controller class B" + handler,
            "package other; public class BLinks { public static int own; }",
            "import other.*; class Reader { int n = BLinks.own; }",
            "class O { @Controller static class I" + handler + " }",
            "@Controller class O_I" + handler,
            "@Controller class Both { @GetMapping(\"/x\") void x() {} @dev.waymark.annotation.Route(\"/y\") void y() {} }",
            use(
                "A_Links.x(), B_Links.x(), O_ILinks.x(), O_I_Links.x(), Both_Links.x(), BothLinks.y()"));
    assertThat(built.links()).isEqualTo("[/x, /x, /x, /x, /x, /y]");
    assertThat(built.warnings()).filteredOn(text -> text.contains("renamed-links")).hasSize(4);
  }

  @Test
  void awkwardNamesAndTypesCompileWithNoWarning() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            "-Awaymark.typescript",
            "-Xlint:all,-processing,-classfile,-path",
            "enum Link { A }",
            "record Isbn(String text) {}",
            "enum SpringUrl { B }",
            """
        @Controller @SuppressWarnings("rawtypes") class C<T> {
          private enum Hidden { H }
          @GetMapping("/$L/{pet-id}/{class}") void toString(Link url, @RequestParam Isbn dev, Hidden build, SpringUrl wait, @RequestParam(required = false) List raw, @RequestParam(required = false) T any) {}
          @GetMapping("/*/") void stars() {}
          @GetMapping("/caps") void caps(Link Link, String String, Integer Codecs, Link app) {}
          @GetMapping("/a") void show() {}
          @GetMapping("/b") void show(Locale locale) {}
          @GetMapping("/c/{id}") void show(@PathVariable int id) {}
          @PostMapping("/up") void upload(@RequestParam org.springframework.web.multipart.MultipartFile file) {}
        }""",
            use(
                "CLinks.toStringLinkBuilder(\"1\", \"2\", \"3\").url(Link.A).build(), CLinks.stars(\"s\"), CLinks.showGetA(), CLinks.showGetB(), CLinks.show(1), CLinks.upload()"));
    assertThat(built.links()).isEqualTo("[/$L/1/2?url=A&dev=3, /s/, /a, /b, /c/1, /up]");
    assertThat(built.warnings()).isEmpty();
  }

  @Test
  void optionsAndTheApplicationsFileGiveWhatSpringLearnsAtRunTime() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            "-Awaymark.spring.prefixes=other=/no,org.springframework.web.bind.annotation.RestController=/api",
            "-Awaymark.spring.properties=b=/option",
            "-Awaymark.spring.converted=app.Size",
            "-Awaymark.spring.paths=any",
            "# application.yml\na: /file\nb: /file\nspring.data.web.pageable:\n  one-indexed-parameters: true",
            "enum Size { S }",
            "@RestController class C { @GetMapping(\"${a:/default}${b}/{p}\") void x(Size fit, org.springframework.data.domain.Pageable page) {} }",
            use(
                "CLinks.x(\"a/b\", \"small\", org.springframework.data.domain.PageRequest.of(0, 5))"));
    assertThat(built.links()).isEqualTo("[/api/file/option/a%2Fb?fit=small&page=1&size=5]");
  }

  @Test
  void modelAttributesEntitiesAndResolversAreReadAsInAClinic() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            "--release=8",
            "-Xlint:-options",
            "-Awaymark.spring.ignored=app.User",
            "class User { User(long id) {} public long getId() { return 0; } }",
            "class Base { Integer id; public Integer getId() { return id; } public void setId(Integer id) { this.id = id; } }",
            """
        class Owner extends Base {
          String name; Date seen;
          public String getLastName() { return name; } public void setLastName(String name) { this.name = name; }
          public Date getSeen() { return seen; } public void setSeen(Date seen) { this.seen = seen; }
          public List<Owner> getFriends() { return null; }
        }""",
            """
        @Controller class C {
          @ModelAttribute Owner owner(@PathVariable(name = "ownerId", required = false) Integer id) { return null; }
          @GetMapping("/owners") void find(@RequestParam(defaultValue = "1") int page, Owner owner, org.springframework.validation.BindingResult result, org.springframework.ui.Model model) {}
          @GetMapping("/owners/new") void blank(User user, java.security.Principal principal) {}
          @GetMapping("/owners/{ownerId}") void show() {}
          @PostMapping("/owners/{ownerId}") void save(Owner owner) {}
        }""",
            """
        public class Use {
          public static Object links() {
            Owner owner = new Owner();
            owner.setLastName("O'Neil");
            Object found = CLinks.find(2, owner);
            owner.setSeen(new Date());
            try { return CLinks.find(2, owner); } catch (IllegalArgumentException e) {
              return Arrays.asList(found, CLinks.find(), CLinks.blank(), CLinks.show(1), CLinks.save(1), e.getMessage().substring(0, 17));
            }
          }
        }""");
    assertThat(built.links())
        .isEqualTo(
            "[/owners?page=2&lastName=O%27Neil, /owners, /owners/new, /owners/1, /owners/1, cannot write seen]");
    assertThat(built.warnings()).isEmpty();
  }

  @Test
  void withoutItsLibraryOrWithWerrorTheBuildStillPasses() throws Exception {
    String controller = "@Controller class C { @GetMapping(\"/a\") void a(int n) {} }";
    String springAlone =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.contains("springframework"))
            .collect(joining(File.pathSeparator));
    assertThat(Compilation.of(folder, "--class-path=" + springAlone, controller).warnings())
        .anyMatch(text -> text.contains("it cannot see waymark-spring"));
    assertThat(
            Compilation.of(
                    folder,
                    "-Werror",
                    "-Awaymark.spring.warnings=false",
                    controller,
                    use("CLinks.a(1)"))
                .links())
        .isEqualTo("[/a?n=1]");
  }

  @Test
  void eclipsesCompilerGeneratesWhatJavacDoes() throws Exception {
    String fixtures = "src/test/java/dev/waymark/springtest/";
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.endsWith("test-classes") && !entry.contains("lombok"))
            .collect(joining(File.pathSeparator));
    Command.run(
            Path.of("."),
            Command.jdk("java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            classPath,
            "org.eclipse.jdt.internal.compiler.batch.Main",
            "-17",
            "-nowarn",
            "-cp",
            classPath,
            "-Awaymark.spring.properties=api.base=/api/v2",
            "-d",
            folder,
            "-s",
            folder,
            fixtures + "Echo.java",
            fixtures + "Census.java")
        .succeeded();
    for (String name :
        List.of("Echo", "Census_Pets", "Census_Vets", "Census_Visits", "Census_Owners")) {
      String file = "dev/waymark/springtest/" + name + "Links.java";
      assertThat(folder.resolve(file))
          .hasSameTextualContentAs(Path.of("target/generated-test-sources/test-annotations", file));
    }
  }

  @Test
  void lombokBeansAreReadOnceLombokHasRun() throws Exception {
    Compilation built =
        Compilation.of(
            folder,
            "@lombok.Data @lombok.experimental.Accessors(chain = true) class Query { String name; boolean active; Query parent; }",
            "@Controller class C { @GetMapping(\"/q\") void find(Query query) {} }",
            use("CLinks.find(new Query().setName(\"a b\"))"));
    assertThat(built.links()).isEqualTo("[/q?name=a%20b&active=false]");
    assertThat(built.warnings()).isEmpty();
  }
}
