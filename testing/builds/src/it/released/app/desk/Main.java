package desk;

import dev.waymark.client.ClientConfig;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import dev.waymark.jetty.JettyServer;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lending.BooksLinks;
import lending.CatalogClient;
import lending.Isbn;
import lending.Member;
import lending.Search;
import lending.SearchBinder;
import lending.SignIn;
import lending.Sort;

/** Uses each kind of generated class, and prints what happens. Errors show only their status. */
public final class Main {
  private static final Router ROUTER =
      DeskRouter.builder(new SignIn(Map.of("s", new Member("staff"), "r", new Member("reader"))))
          .onException(NoSuchElementException.class, (request, e) -> Response.notFound())
          .build();

  private static final Search SEARCH =
      SearchBinder.parse(
          "query=a+b&sort=recent&tag=x,y%2Cz&cover=ff8800&shelf.top=2&added=2024-01-01.."
              + "&year=1815&price.max=9.50&page=2");

  private Main() {}

  public static void main(String[] args) throws Exception {
    links();
    routes();
    bodies();
    guards();
    cors();
    client();
  }

  private static void links() {
    System.out.println(SearchBinder.format(SearchBinder.builder(SEARCH).sort(Sort.TITLE_ASC).build()));
    System.out.println(SearchBinder.merge(Uri.parse("/p?utm=1&page=9#top"), SearchBinder.parse("")));
    System.out.println(SearchBinder.parseOrDefaults("page=x&size=5").paging());
    get(BooksLinks.list(SEARCH));
    get(BooksLinks.show(3));
    get(BooksLinks.text("a/b c"));
    get(BooksLinks.file(List.of("a b", "c")));
    get(BooksLinks.due(LocalDate.of(2024, 5, 1), Optional.of(Instant.EPOCH), Optional.of(new UUID(1, 2))));
  }

  private static void routes() {
    String targets =
        "/books?size=101 /books?tag=a,b,c,d /books?q=far-too-long /books?price.min=-1 /books/0"
            + " /books/browse?page=x /old/3?a=b /books/3/ /health /version /catalog/7 /catalog/0";
    for (String target : targets.split(" ")) {
      get(target);
    }
    send(Request.of(HttpMethod.PUT, "/health"), "Allow");
    send(Request.of(HttpMethod.DELETE, "/catalog/8"));
    send(Request.of(HttpMethod.GET, "/books/a.txt").withHeader("Cookie", "language=de"), "X-Content-Type-Options");
    String document = ROUTER.handle(Request.of(HttpMethod.GET, "/openapi.json")).bodyText();
    System.out.println("OpenAPI has the loan: " + document.contains("/books/{id}/loan"));
  }

  private static void bodies() {
    Request add = Request.of(HttpMethod.POST, "/catalog");
    send(add.withBody("application/json", "{\"id\":5,\"title\":\"T\",\"tags\":[]}"));
    send(add.withBody("application/json", "{\"id\":5}"));
    send(add.withBody("text/plain", "{}"));
    String form = "application/x-www-form-urlencoded";
    send(as("s", HttpMethod.POST, "/office/orders").withBody(form, "title=Emma&price.min=2&page=3"));
    send(as("s", HttpMethod.POST, "/office/orders").withBody(form, "title=E"));
    for (String target : List.of("/office/note", "/office/scan", "/office/import")) {
      send(as("s", HttpMethod.PUT, target).withBody("text/plain", "four"));
    }
  }

  private static void guards() {
    for (String session : List.of("none", "r", "s")) {
      send(as(session, HttpMethod.GET, "/office"));
      send(as(session, HttpMethod.POST, "/books/3/loan"));
    }
  }

  private static void cors() {
    String allowed = "Access-Control-Allow-Origin";
    for (String origin : List.of("https://app.test", "https://partner.test")) {
      for (String target : List.of("/books/3", "/books/a.txt", "/books/files/a")) {
        send(Request.of(HttpMethod.GET, target).withHeader("Origin", origin), allowed);
      }
      send(
          Request.of(HttpMethod.OPTIONS, "/books/3/loan")
              .withHeader("Origin", origin)
              .withHeader("Access-Control-Request-Method", "POST"),
          allowed);
    }
  }

  private static void client() throws Exception {
    try (JettyServer server = JettyServer.builder(ROUTER).shutdownTimeout(Duration.ZERO).start()) {
      CatalogClient catalog = new CatalogClient(ClientConfig.of(server.uri().toString()));
      System.out.println(catalog.search(SEARCH));
      System.out.println(catalog.show(new Isbn(7), Optional.of("de")));
      System.out.println(catalog.async().show(new Isbn(8), Optional.empty()).get());
      System.out.println(catalog.raw().remove(new Isbn(7)).status());
      System.out.println(catalog.add(Shelves.EMMA));
      System.out.println(catalog.index(List.of(Shelves.EMMA)));
      CompletableFuture<String> heard = new CompletableFuture<>();
      WebSocket.Session session =
          catalog.news(
              new WebSocket() {
                @Override
                public void onText(Session from, String message) {
                  heard.complete(message);
                }
              });
      session.sendText("hello");
      System.out.println(heard.get(1, TimeUnit.MINUTES));
      session.close(1000, "Done");
    }
  }

  private static Request as(String session, HttpMethod method, String target) {
    return Request.of(method, target).withHeader("Cookie", "session=" + session);
  }

  private static void get(Object target) {
    send(Request.of(HttpMethod.GET, target.toString()));
  }

  private static void send(Request request, String... headers) {
    Response response = ROUTER.handle(request);
    String shown = response.status() >= 400 ? "" : response.header("Location").orElseGet(response::bodyText);
    for (String header : headers) {
      shown += " [" + header + ": " + response.header(header).orElse("none") + "]";
    }
    String line = request.method() + " " + request.target() + " -> " + response.status() + " " + shown.strip();
    System.out.println(line.strip());
  }
}
