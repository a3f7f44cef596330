package dev.waymark.robustness.fuzz;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.middleware.StaticFiles;
import dev.waymark.robustness.Jvm;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Static files: the path on the first line, then range and conditional headers. */
final class RangeTarget implements FuzzTarget {
  private static final String CONTENT = "abcdefghijklmnopqrstuvwxyz";
  private static final Pattern SENT = Pattern.compile("bytes (\\d+)-(\\d+)/26");
  private static final List<String> NAMES =
      List.of(
          "Range",
          "If-Range",
          "If-Match",
          "If-None-Match",
          "If-Modified-Since",
          "If-Unmodified-Since");

  private final Router router;

  RangeTarget() {
    try {
      Path folder = Jvm.output("files/public");
      Files.writeString(folder.resolve("f"), CONTENT);
      Files.writeString(folder.resolve(".hidden"), "secret");
      Files.writeString(folder.resolveSibling("outside"), "secret");
      router = Router.builder().preRouting(StaticFiles.folder(folder).at("/").build()).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> seeds() {
    return List.of(
        "f\nabytes=2-5",
        "f\nabytes=-9223372036854775807\nc*",
        "f\nabytes=3-\nb\"x\"\ndW/\"a\\\"\", \"b\"",
        "f\neSun, 06 Nov 2094 08:49:37 GMT\nfSun, 06 Nov 2094 08:49:37 GMT",
        "%2e%2e/outside",
        "%2ehidden");
  }

  @Override
  public void check(String input) {
    List<String> lines = Laws.lines(input, 2);
    if (!Laws.fitsTarget(lines.get(0))) {
      return;
    }
    Request request = Request.of(HttpMethod.GET, "/" + lines.get(0));
    Response response = Laws.answer(router, Laws.withHeaders(request, NAMES, lines.get(1)));
    String body = response.bodyText();
    if (response.status() == 200) {
      Laws.same(CONTENT, body, "only the public file is served");
    } else if (response.status() == 206) {
      Matcher sent = SENT.matcher(response.header("Content-Range").orElseThrow());
      Laws.require(sent.matches(), "the range is well formed", response);
      int last = Integer.parseInt(sent.group(2));
      Laws.same(CONTENT.substring(Integer.parseInt(sent.group(1)), last + 1), body, "that part");
    }
  }
}
