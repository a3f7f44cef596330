package dev.waymark.multipart;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.http.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An application that answers with what it was sent. */
@WebApp(routes = Albums.Pages.class)
@OpenApi(serve = true)
final class Albums {
  private Albums() {}

  @QueryState
  record Page(String caption, Upload scan) {}

  @QueryState
  record Album(
      @Default("") String title,
      @Default("1") @Range(min = 1) int copies,
      @Param(commaSeparated = true) List<String> tags,
      Optional<Upload> cover,
      @Size(max = 2) List<Upload> photos,
      List<Page> pages) {}

  @QueryState
  record Note(String text, boolean urgent) {}

  @Client
  interface Api {
    @Route(value = "/plain", method = HttpMethod.POST)
    String plain(@Body Album album);

    @Route(value = "/form", method = HttpMethod.POST)
    String form(@Body Form<Album> form);

    @Route(value = "/note", method = HttpMethod.POST)
    String note(@Body Form<Note> form);

    @Route(value = "/echo", method = HttpMethod.POST)
    Response echo(@Body Page page);
  }

  static final class Pages implements Api {
    @Override
    public String plain(Album album) {
      if (album.title().equals("throw")) {
        throw new HttpException(409, temporaryFiles().size() + " temporary");
      }
      return album.title()
          + " "
          + album.tags()
          + " "
          + album.cover().map(Albums::show).orElse("-")
          + " "
          + album.photos().stream().map(Albums::show).toList()
          + " "
          + album.pages().stream().map(page -> page.caption() + "=" + show(page.scan())).toList();
    }

    @Override
    public String form(Form<Album> form) {
      return form.value()
          .map(this::plain)
          .orElseGet(
              () ->
                  form.text("title")
                      + " "
                      + form.problems().stream()
                          .map(p -> p.key() + ": " + form.message(p))
                          .toList());
    }

    @Override
    public String note(Form<Note> form) {
      return form.value().toString();
    }

    @Override
    public Response echo(Page page) {
      return Response.stream(
          "application/octet-stream",
          out -> {
            try (InputStream in = page.scan().stream()) {
              in.transferTo(out);
            }
          });
    }
  }

  private static String show(Upload file) {
    try (InputStream in = file.stream()) {
      String start = new String(in.readNBytes(8), UTF_8);
      return file.fileName() + ":" + file.mediaType() + ":" + file.size() + ":" + start;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> temporaryFiles() {
    try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return all.filter(file -> file.getFileName().toString().startsWith("waymark-upload-"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
