package dev.waymark.conformance.handlers;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Link;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A handler for each kind of parameter and of result. */
@WebApp(routes = Kinds.class)
final class Kinds {
  record Id(long value) {}

  record Item(String name, int count) {
    Item {
      if (count < 0) {
        throw new IllegalArgumentException("count is negative");
      }
    }
  }

  @QueryState
  record SignUp(String name, @Default("false") boolean news, List<Id> topic) {}

  @Route("/values/{id}")
  String values(
      Id id,
      @Param @Default("1") int page,
      @Header Id xRequestId,
      @Header("Accept-Language") List<Locale> languages,
      @Header @Nullable String ifMatch,
      @Cookie Optional<String> note,
      @Cookie("uid") @Default("0") Id user,
      Request call) {
    return Arrays.asList(
            id.value,
            page,
            xRequestId.value,
            languages,
            ifMatch,
            note,
            user.value,
            call.template().orElseThrow())
        .toString();
  }

  @Route("/lenient")
  @Lenient
  int lenient(@Param @Default("1") int page) {
    return page;
  }

  @Route(value = "/json", method = HttpMethod.POST)
  Map<String, List<Item>> json(@Body List<Item> items, @Param Optional<Id> owner) {
    return Map.of(owner.map(id -> "of " + id.value).orElse("items"), items);
  }

  @Route(value = "/number", method = HttpMethod.POST)
  long number(@Body int number) {
    return 2L * number;
  }

  @Route(value = "/form", method = HttpMethod.POST)
  String form(@Body SignUp form) {
    return form.toString();
  }

  @Route(value = "/text", method = HttpMethod.PUT)
  Response text(@Body String text) {
    return Response.text(text).withStatus(202);
  }

  @Route(value = "/bytes", method = HttpMethod.PUT)
  int bytes(@Body byte[] bytes) {
    return bytes.length;
  }

  @Route(value = "/stream", method = HttpMethod.PUT)
  long stream(@Body InputStream in) throws IOException {
    return in.transferTo(OutputStream.nullOutputStream());
  }

  @Route(
      value = "/maybe/{id}",
      formerly = {"/perhaps/{old}/{id}.html"})
  Optional<Link> maybe(String id) {
    return id.equals("none") ? Optional.empty() : Optional.of(KindsLinks.lenient(2));
  }

  @Route("/link")
  Map<String, Link> link() {
    return Map.of("self", KindsLinks.link());
  }

  @Route("/fail/{how}")
  Response fail(String how) throws IOException {
    return switch (how) {
      case "checked" -> throw new FileNotFoundException("secret");
      case "error" -> throw new AssertionError("secret");
      case "http" -> throw new HttpException(409, "taken");
      default -> null;
    };
  }

  @Route("/overload")
  String overload(@Param int n) {
    return "int " + n;
  }

  @Route(value = "/overload/{n}", name = "boxed")
  String overload(Integer n) {
    return "Integer " + n;
  }
}
