package app;

import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import lombok.RequiredArgsConstructor;
import org.mapstruct.Mapper;

@RequiredArgsConstructor
public class Searches {
  @QueryState
  public record Words(String q) {}

  public record Command(String q) {}

  @Mapper
  public interface Commands {
    Command of(Words query);
  }

  private final Commands commands;

  @Route("/search")
  public String search(Filter filter, Words query) {
    return filter + " " + commands.of(query);
  }
}
