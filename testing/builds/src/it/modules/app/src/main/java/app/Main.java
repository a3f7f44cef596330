package app;

import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.routing.Link;
import dev.waymark.routing.Router;
import java.util.List;
import java.util.Optional;
import library.Books;
import library.BooksLinks;
import library.Paging;

@WebApp(routes = {Books.class, Searches.class})
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // MapStruct's class is named here, so each processor's output has to resolve.
    Searches searches = new Searches(new Searches$CommandsImpl());
    Router router = MainRouter.builder(new Books("top"), searches).build();
    Paging paging = new Paging(2, true, Optional.of("year"));
    for (Link link :
        List.of(
            BooksLinks.show("Emma", "Austen", 3, paging),
            SearchesLinks.search(new Filter("tea", paging), new Searches.Words("hot")))) {
      System.out.println(link + " -> " + router.handle(Request.of(HttpMethod.GET, link)).bodyText());
    }
  }
}
