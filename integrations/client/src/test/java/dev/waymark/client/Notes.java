package dev.waymark.client;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.routing.Link;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An API with each kind of parameter and result, which both ends share. */
@Client
@Route("/notes")
interface Notes {
  enum Color {
    DARK_RED,
    BLUE
  }

  record Note(long id, String text, Optional<LocalDate> due) {}

  record Page<T>(List<T> items, Link next) {}

  @QueryState
  record Filter(@Default("1") @Range(min = 1) int page, List<Color> color, Optional<String> q) {}

  /** Has the name of a class that the client uses, which it must not hide. */
  record Reply(String user) {}

  @Route("/echo/{name}/{*rest}")
  List<String> url(String name, List<String> rest, Filter filter, @Param("n") OptionalInt config);

  @Route("/headers")
  List<String> headers(
      @Header String xText,
      @Header List<String> xList,
      @Header @Default("blue") Color xColor,
      @Cookie String session,
      @Cookie @Nullable LocalDate seen);

  @Route(value = "/json", method = HttpMethod.PUT)
  Map<String, Note> json(@Body List<Note> notes);

  @Route(value = "/form", method = HttpMethod.POST)
  Filter form(@Body Filter filter);

  @Route(value = "/text", method = HttpMethod.POST)
  String text(@Body String text);

  @Route(value = "/bytes", method = HttpMethod.POST)
  byte[] bytes(@Body byte[] bytes);

  @Route(value = "/stream", method = HttpMethod.PUT)
  long stream(@Body InputStream in) throws IOException;

  @Route("/me")
  Reply me(@Context Reply user, Request request);

  @Route(value = "/{id}", formerly = "/old/{id}")
  Optional<Note> show(long id);

  @Route(value = "/first", name = "first")
  Note show();

  @Route
  Page<Note> list();

  @Route(method = HttpMethod.POST)
  Link create(@Body Note note);

  @Route(value = "/{id}", method = HttpMethod.DELETE)
  void delete(long id);

  @Route("/status/{status}")
  Response status(int status);

  @Route("/chat/{room}")
  WebSocket chat(String room, @Header Optional<String> xName);

  default boolean has(long id) {
    return show(id).isPresent();
  }
}
