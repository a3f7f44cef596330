package desk;

import dev.waymark.http.WebSocket;
import dev.waymark.routing.Link;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import lending.Book;
import lending.Catalog;
import lending.CatalogLinks;
import lending.Isbn;
import lending.Search;

public final class Shelves implements Catalog {
  static final Book EMMA = new Book(7, "Emma", Optional.of(LocalDate.of(2024, 5, 1)), List.of("a"));

  @Override
  public List<Book> search(Search search) {
    return List.of(new Book(1, search.text().orElse(""), Optional.empty(), search.tags()));
  }

  @Override
  public Optional<Book> show(Isbn isbn, Optional<String> acceptLanguage) {
    return Optional.of(EMMA).filter(book -> book.id() == isbn.value());
  }

  @Override
  public Link add(Book book) {
    return CatalogLinks.show(new Isbn(book.id()));
  }

  @Override
  public Map<String, Long> index(List<Book> books) {
    return Map.of(books.get(0).title(), books.get(0).id());
  }

  @Override
  public void remove(Isbn isbn) {
    if (isbn.value() != EMMA.id()) {
      throw new NoSuchElementException();
    }
  }

  @Override
  public WebSocket news() {
    return new WebSocket() {
      @Override
      public void onText(Session session, String message) throws IOException {
        session.sendText("heard " + message);
      }
    };
  }
}
