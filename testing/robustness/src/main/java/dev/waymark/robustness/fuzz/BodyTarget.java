package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Bodies in any charset and coding. The first line is the parameters of the Content-Type. */
final class BodyTarget implements FuzzTarget {
  private static final Map<String, String> TYPES =
      Map.of(
          "/text",
          "text/plain",
          "/json",
          "application/json",
          "/form",
          "application/x-www-form-urlencoded");

  @WebApp(routes = Echo.class)
  static final class Echo {
    @QueryState
    record Fields(List<String> a) {}

    @Route(value = "/text", method = HttpMethod.POST)
    String text(@Body String text) {
      return text;
    }

    @Route(value = "/json", method = HttpMethod.POST)
    String json(@Body List<String> texts) {
      return texts.toString();
    }

    @Route(value = "/form", method = HttpMethod.POST)
    String form(@Body Fields form) {
      return form.toString();
    }
  }

  private final Router router = BodyTarget_EchoRouter.builder().build();

  @Override
  public List<String> seeds() {
    return List.of(
        "charset=Shift_JIS\na=%83A+b&a=%",
        "x=\"y\"; charset=\"utf-16le\"\n[\0]\0",
        "\n\u00EF\u00BB\u00BF[\"a\"]",
        "\n\u001F\u008B\b\0\0\0\0\0\0\0\u0003\0\0\0\0\0\0\0\0\0");
  }

  @Override
  public void check(String input) throws IOException {
    String[] parts = input.split("\n", 2);
    byte[] body = parts[parts.length - 1].getBytes(ISO_8859_1);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(body);
    }
    TYPES.forEach(
        (path, type) -> {
          Request plain =
              Request.of(HttpMethod.POST, path)
                  .withHeader("Content-Type", type + ";" + Laws.headerValue(parts[0]));
          Request coded = plain.withHeader("Content-Encoding", "gzip");
          Laws.answer(router, coded.withBody(RequestBody.of(body)));
          Response expected = Laws.answer(router, plain.withBody(RequestBody.of(body)));
          Response actual =
              Laws.answer(router, coded.withBody(RequestBody.of(zipped.toByteArray())));
          Laws.same(expected.bodyText(), actual.bodyText(), "gzip changes no answer");
        });
  }
}
