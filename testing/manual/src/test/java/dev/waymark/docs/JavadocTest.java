package dev.waymark.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the Javadoc samples of the published API. The samples of one source file share a
 * package, as those of a page do, and may use what {@link Given} has.
 */
class JavadocTest {
  private static final String SAMPLE = "(?s)<pre>\\{@code\\R(.*?)\\* }</pre>";
  private static final Pattern API =
      Pattern.compile("(annotations|runtime|integrations/[^/]+)/src/main/java/.*\\.java");
  private static final Pattern NOT_API = Pattern.compile("/(internal|generated|processor)/");

  @Test
  void samplesCompileWithNoWarningFromWaymark(@TempDir Path folder) throws IOException {
    List<Page> sources = sources();
    assertThat(sources).hasSizeGreaterThan(50);
    assertThat(complaints(sources, folder)).isEmpty();
  }

  @Test
  void aSampleThatCallsAMissingMethodIsReported(@TempDir Path folder) throws IOException {
    Page source =
        Page.read(Page.ROOT.resolve("runtime/src/main/java/dev/waymark/http/Result.java"));
    Page stale =
        new Page(source.file(), source.text().replace("BooksLinks.show", "BooksLinks.gone"));
    assertThat(complaints(List.of(stale), folder)).singleElement().asString().contains("gone");
  }

  private static List<Page> sources() throws IOException {
    List<Page> sources = new ArrayList<>();
    for (String top : List.of("annotations", "runtime", "integrations")) {
      try (Stream<Path> files = Files.walk(Page.ROOT.resolve(top))) {
        for (Path file : files.filter(JavadocTest::isApi).sorted().toList()) {
          sources.add(Page.read(file));
        }
      }
    }
    return sources.stream().filter(source -> !source.find(SAMPLE).isEmpty()).toList();
  }

  private static boolean isApi(Path file) {
    String path = Page.ROOT.relativize(file).toString().replace(File.separatorChar, '/');
    return API.matcher(path).matches() && !NOT_API.matcher(path).find();
  }

  /** One run of the compiler takes all the sources, since it is slow to start. */
  private static List<String> complaints(List<Page> sources, Path folder) throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    for (Page source : sources) {
      String owner = source.find("(?m)^package (.*);").get(0);
      String type = source.file().getFileName().toString().replaceAll("\\.java$|-", "");
      List<String> blocks =
          source.find(SAMPLE).stream().map(block -> block.replaceAll("(?m)^ *\\* ?", "")).toList();
      String imports = " import " + owner + ".*; import static " + Given.class.getName() + ".*;";
      files.addAll(Samples.of("sample." + owner + "." + type + "_", imports, blocks));
    }
    return Samples.compile(files, folder).stream()
        .filter(d -> d.getKind() == Diagnostic.Kind.ERROR || d.toString().contains("[waymark:"))
        .map(Object::toString)
        .toList();
  }
}
