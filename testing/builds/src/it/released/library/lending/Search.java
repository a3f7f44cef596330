package lending;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Size;
import dev.waymark.codec.DateRange;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

@QueryState
public record Search(
    @Param(value = "q", aliases = "query") @Length(max = 10) Optional<String> text,
    @Default("title-asc") Sort sort,
    @Param(value = "tag", commaSeparated = true) @Size(max = 3) List<String> tags,
    Set<Colour> cover,
    Map<String, Integer> shelf,
    Optional<DateRange> added,
    OptionalInt year,
    Price price,
    @Flatten Paging paging) {}
