package dev.waymark.robustness.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Provides;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Events;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.SecurityHeaders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/** The application under load. Each answer repeats what only its own request held. */
@WebApp(routes = Served.class, preRouting = SecurityHeaders.class, use = ETags.class)
final class Served {
  record Caller(String name) {}

  record Note(String text) {}

  @Provides(Caller.class)
  static final class Identify implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return next.handle(request.with(Caller.class, new Caller(request.header("Id").orElse(""))));
    }
  }

  /** Counts response streams that are not closed; a collector would hide leaked files. */
  final AtomicInteger openBodies = new AtomicInteger();

  private final Set<Events.Sink<Note>> listeners = ConcurrentHashMap.newKeySet();
  final AtomicInteger held = new AtomicInteger();
  final CountDownLatch stopping = new CountDownLatch(1);

  @Route("/echo/{id}")
  @Use(Identify.class)
  String echo(String id, @Param String q, @Cookie String c, @Context Caller caller) {
    return String.join(" ", id, q, c, caller.name());
  }

  @Route(value = "/json", method = HttpMethod.POST)
  Note json(@Body Note note) {
    return note;
  }

  @Route(value = "/size", method = HttpMethod.POST)
  int size(@Body String text) {
    return text.length();
  }

  @Route("/throw/{how}")
  void fail(String how) throws IOException {
    switch (how) {
      case "checked" -> throw new IOException("secret");
      case "error" -> throw new StackOverflowError("secret");
      default -> throw new HttpException(409, how);
    }
  }

  @Route("/stream/{id}")
  Response stream(String id, @Param int times, @Param @Default("false") boolean broken) {
    byte[] piece = id.repeat(100).getBytes(UTF_8);
    ResponseBody.Writer writer =
        out -> {
          for (int i = 0; i < times; i++) {
            if (broken && i == times / 2) {
              throw new IllegalStateException("secret");
            }
            out.write(piece);
          }
        };
    openBodies.incrementAndGet();
    return Response.of(200)
        .withBody(
            ResponseBody.streamed(
                writer, (long) times * piece.length, openBodies::decrementAndGet));
  }

  @Route("/events")
  Events<Note> events() {
    return Events.of(
        sink -> {
          listeners.add(sink);
          openBodies.incrementAndGet();
          sink.onClose(
              () -> {
                listeners.remove(sink);
                openBodies.decrementAndGet();
              });
        });
  }

  @Route("/broadcast/{text}")
  long broadcast(String text) {
    return listeners.stream().filter(sink -> sink.send(new Note(text))).count();
  }

  @Route("/file")
  Response file() throws IOException {
    return Response.file(Path.of(ServerProcess.FILE));
  }

  @Route("/hold/{id}")
  String hold(String id) throws InterruptedException {
    held.incrementAndGet();
    stopping.await();
    Thread.sleep(2000);
    return id;
  }
}
