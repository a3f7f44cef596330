package lending;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;

@QueryState
public record Paging(
    @Default("1") @Range(min = 1) int page,
    @Default(value = "20", alwaysWrite = true) @Range(min = 1, max = 100) int size) {}
