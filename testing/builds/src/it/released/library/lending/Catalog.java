package lending;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Route;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.WebSocket;
import dev.waymark.routing.Link;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An interface with a client, which a class of the application implements. */
@Client
@Route("/catalog")
public interface Catalog {
  @Route
  List<Book> search(Search search);

  @Route("/{isbn}")
  Optional<Book> show(Isbn isbn, @Header Optional<String> acceptLanguage);

  @Route(method = HttpMethod.POST)
  Link add(@Body Book book);

  @Route(value = "/batch", method = HttpMethod.PUT)
  Map<String, Long> index(@Body List<Book> books);

  @Route(value = "/{isbn}", method = HttpMethod.DELETE)
  void remove(Isbn isbn);

  @Route("/news")
  WebSocket news();
}
