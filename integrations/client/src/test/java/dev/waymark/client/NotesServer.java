package dev.waymark.client;

import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.client.generated.Reply;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpException;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.jetty.JettyServer;
import dev.waymark.middleware.BearerAuth;
import dev.waymark.routing.Link;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The real handlers, behind a prefix. */
@WebApp(routes = NotesServer.class, preRouting = NotesServer.Prefix.class)
final class NotesServer implements Notes {
  static final Note NOTE = new Note(1, "tea \"&\" café", Optional.of(LocalDate.of(2024, 5, 1)));

  static final class Token extends BearerAuth<Reply> {
    Token() {
      super(Reply.class, "notes");
    }

    @Override
    protected Optional<Reply> authenticate(String token) {
      return Optional.of(new Reply(token));
    }
  }

  static final class Prefix implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return request.target().startsWith("/v1/")
          ? next.handle(request.withTarget(request.target().substring(3)).withBasePath("/v1"))
          : Response.of(421);
    }
  }

  final List<Long> deleted = new CopyOnWriteArrayList<>();

  static JettyServer start(NotesServer notes) {
    return serve(NotesServerRouter.builder().notesServer(notes).build());
  }

  static JettyServer serve(Handler handler) {
    return JettyServer.builder(handler)
        .host("127.0.0.1")
        .port(0)
        .shutdownTimeout(Duration.ZERO)
        .start();
  }

  static ClientConfig config(JettyServer server) {
    return ClientConfig.of("http://127.0.0.1:" + server.port() + "/v1/");
  }

  @Override
  public List<String> url(String name, List<String> rest, Filter filter, OptionalInt config) {
    return List.of(name, rest.toString(), filter.toString(), config.toString());
  }

  @Override
  public List<String> headers(
      String xText, List<String> xList, Color xColor, String session, @Nullable LocalDate seen) {
    return List.of(xText, String.join("|", xList), xColor.name(), session, String.valueOf(seen));
  }

  @Override
  public Map<String, Note> json(List<Note> notes) {
    return Map.of("last", notes.get(notes.size() - 1));
  }

  @Override
  public Filter form(Filter filter) {
    return filter;
  }

  @Override
  public String text(String text) {
    return text;
  }

  @Override
  public byte[] bytes(byte[] bytes) {
    return bytes;
  }

  @Override
  public long stream(InputStream in) throws IOException {
    return in.transferTo(OutputStream.nullOutputStream());
  }

  @Override
  @Use(Token.class)
  public Reply me(Reply user, Request request) {
    return user;
  }

  @Override
  public Optional<Note> show(long id) {
    if (id < 0) {
      throw new HttpException(409, "Locked\nby another");
    }
    return Optional.of(NOTE).filter(note -> note.id() == id);
  }

  @Override
  public Note show() {
    return NOTE;
  }

  @Override
  public Page<Note> list() {
    return new Page<>(List.of(NOTE), NotesLinks.show(2));
  }

  @Override
  public Link create(Note note) {
    return NotesLinks.show(note.id()).withFragment("top");
  }

  @Override
  public void delete(long id) {
    deleted.add(show(id).orElseThrow(() -> new HttpException(404, "No such note")).id());
  }

  @Override
  public Response status(int status) {
    return Response.text("as asked").withStatus(status).withLocation(NotesLinks.first());
  }

  @Override
  public WebSocket chat(String room, Optional<String> xName) {
    if (room.equals("locked")) {
      throw new HttpException(403, "Members only");
    }
    return new WebSocket() {
      @Override
      public List<String> subprotocols() {
        return List.of("chat.v2");
      }

      @Override
      public void onOpen(Session session) throws IOException {
        session.sendText(xName.orElse("guest") + " is in " + room);
      }

      @Override
      public void onText(Session session, String message) throws IOException {
        if (message.equals("bye")) {
          session.close(4000, "asked to");
        } else {
          session.sendText(message);
        }
      }

      @Override
      public void onBinary(Session session, byte[] message) throws IOException {
        session.sendBinary(message);
      }
    };
  }
}
