package app;

import dev.waymark.annotation.QueryState;
import library.Paging;
import lombok.Value;

@Value
@QueryState
public class Filter {
  String text;
  Paging paging;
}
