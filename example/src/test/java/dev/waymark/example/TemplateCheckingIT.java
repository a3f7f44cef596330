package dev.waymark.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a copy of the shop as Maven does, jte and then javac, with one thing changed. */
class TemplateCheckingIT {
  @TempDir Path copy;

  @BeforeEach
  void copySources() throws IOException {
    Path sources = Path.of("src/main");
    for (Path file : files(sources)) {
      Path target = copy.resolve(sources.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
  }

  @Test
  void theShopBuildsAsItIs() throws IOException {
    assertThat(errors()).isEmpty();
  }

  @Test
  void aRenamedRouteFailsInTheTemplateThatLinksToIt() throws IOException {
    edit("java/dev/waymark/example/admin/Admin.java", "Response export(", "Response download(");

    assertThat(errors()).singleElement().asString().contains("JtestockGenerated", "export()");
  }

  @Test
  void aRenamedComponentFailsInTheTemplateThatShowsIt() throws IOException {
    edit(
        "java/dev/waymark/example/store/Checkout.java",
        "Optional<String> note",
        "Optional<String> card");

    assertThat(errors()).singleElement().asString().contains("JtecheckoutGenerated", "NOTE");
  }

  @Test
  void aWrongArgumentToALinkFails() throws IOException {
    edit("jte/parts/card.jte", "show(product.slug())", "show(product.stock())");

    assertThat(errors())
        .singleElement()
        .asString()
        .contains("JtecardGenerated", "int cannot be converted");
  }

  @Test
  void aWrongArgumentToATemplateFails() throws IOException {
    edit("java/dev/waymark/example/admin/Admin.java", "stock(staff,", "stock(staff.name(),");

    assertThat(errors())
        .singleElement()
        .asString()
        .contains("Admin.java", "String cannot be converted");
  }

  private void edit(String file, String before, String after) throws IOException {
    String text = Files.readString(copy.resolve(file));
    assertThat(text).contains(before);
    Files.writeString(copy.resolve(file), text.replace(before, after));
  }

  private List<String> errors() throws IOException {
    TemplateEngine jte =
        TemplateEngine.create(
            new DirectoryCodeResolver(copy.resolve("jte")),
            copy.resolve("java"),
            ContentType.Html,
            null,
            "dev.waymark.example.templates");
    jte.setExtensions(Map.of("gg.jte.models.generator.ModelExtension", Map.of()));
    jte.generateAll();

    // Without the shop's own classes, which would stand in for what the copy lacks.
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !Path.of(entry).startsWith(Path.of("target").toAbsolutePath()))
            .collect(joining(File.pathSeparator));
    String classes = Files.createDirectory(copy.resolve("classes")).toString();
    List<String> options = List.of("-cp", libraries, "-processorpath", libraries, "-d", classes);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      List<Path> sources =
          files(copy.resolve("java")).stream()
              .filter(file -> file.toString().endsWith(".java"))
              .toList();
      javac
          .getTask(
              null, manager, found, options, null, manager.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> error.getSource() + ": " + error.getMessage(Locale.ROOT))
        .toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
