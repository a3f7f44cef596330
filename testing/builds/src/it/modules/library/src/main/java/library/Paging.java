package library;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import java.util.Optional;
import lombok.Value;

@Value
@QueryState
public class Paging {
  @Default("1") int pageNumber;
  @Param("desc") @Default("false") boolean descending;
  Optional<String> sortBy;
}
