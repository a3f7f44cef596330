package notes;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import java.util.Optional;

@QueryState
public record NoteQuery(Optional<String> q, @Default("10") @Range(min = 1) int limit) {}
