package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.MISSING_MULTIPART;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;

import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormErrorsTest {
  private static final String PHOTO = "@QueryState record Photo(Optional<Upload> file) {}";
  private static final String ALBUM = "@QueryState record Album(List<Photo> photos) {}";
  private static final String API =
      "interface Api { @Route(value = \"/\", method = HttpMethod.POST) void add(@Body Photo photo); }";

  private static String handler(String parameter) {
    return "class Pages { @Route(value = \"/\", method = HttpMethod.POST) void add(\n"
        + parameter
        + ") {} }";
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        new Mistake(
            MISSING_MULTIPART,
            "form",
            "Add the dependency dev.waymark:waymark-multipart",
            handler("@Body Form<Album> form"),
            ALBUM,
            PHOTO),
        new Mistake(
            MISSING_MULTIPART,
            "class App",
            "Photo has an Upload",
            "@WebApp(routes = App.class)\nclass App implements Api { public void add(Photo photo) {} }",
            API,
            PHOTO),
        new Mistake(
            UNSUPPORTED_TYPE,
            "album",
            "only a body holds a file",
            handler("Album album"),
            ALBUM,
            PHOTO),
        new Mistake(
            UNSUPPORTED_TYPE, "file", "only a body holds a file", handler("@Header Upload file")),
        new Mistake(
            UNSUPPORTED_TYPE,
            "files",
            "components of a @QueryState",
            handler("@Body List<Upload> files")),
        new Mistake(
            UNSUPPORTED_TYPE,
            "form",
            "components of a @QueryState",
            handler("@Body Form<String> form")),
        new Mistake(
            UNSUPPORTED_TYPE,
            "files",
            "List<Upload>",
            "@QueryState record Files(\nSet<Upload> files) {}"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Length",
            "Limits bounds its size",
            "@QueryState record Files(\n@Length(max = 9) Upload file) {}"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsOneTaggedErrorInItsPlace(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }

  @Test
  void anInterfaceThatIsNotServedNeedsNoParser(@TempDir Path folder) throws IOException {
    Build.in(folder).source(API, PHOTO).compile().assertClean();
  }
}
