package notes;

import dev.waymark.annotation.Route;
import dev.waymark.routing.Link;

@Route("/notes")
public final class Notes {
  public record Page(String q, int limit, String next) {}

  @Route
  public Page list(NoteQuery query) {
    Link next = NotesLinks.list(NoteQueryBinder.builder(query).updateLimit(n -> n * 2).build());
    return new Page(query.q().orElse(""), query.limit(), next.toString());
  }

  @Route("/{title}")
  public String show(String title) {
    return "note " + title;
  }
}
