package lending;

import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Cors;
import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.NoCors;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.UnixTime;
import dev.waymark.annotation.Use;
import dev.waymark.http.HttpMethod;
import dev.waymark.routing.Link;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Route("/books")
@Cors(origins = "https://app.test", credentials = true, exposedHeaders = "X-Total")
public final class Books {
  @Route
  public String list(Search search) {
    return search.toString();
  }

  @Lenient
  @Route("/browse")
  public String browse(Paging paging) {
    return paging.toString();
  }

  @Route(value = "/{id:[0-9]+}", formerly = "/old/{id}")
  public Optional<String> show(long id) {
    return id == 0 ? Optional.empty() : Optional.of("book " + id);
  }

  @NoCors
  @Route("/{name}.txt")
  public String text(String name, @Cookie @Default("en") String language) {
    return name + " in " + language;
  }

  @Cors(originsFrom = Partners.class)
  @Route("/files/{*path}")
  public String file(List<String> path) {
    return path.toString();
  }

  @Route("/due/{day}")
  public String due(
      @DatePattern("dd.MM.uuuu") LocalDate day,
      @Param @UnixTime Optional<Instant> since,
      @Param Optional<UUID> card) {
    return day + " " + since + " " + card;
  }

  @Use(SignIn.class)
  @Route(value = "/{id}/loan", method = HttpMethod.POST)
  public Link borrow(long id, @Context Member member) {
    return BooksLinks.show(id);
  }
}
