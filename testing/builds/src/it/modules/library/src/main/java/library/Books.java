package library;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public class Books {
  private final String shelf;

  @Route("/books/{author}/{title}")
  public String show(String title, String author, @Param int edition, Paging paging) {
    return shelf + " " + author + " " + title + " " + edition + " " + paging;
  }
}
