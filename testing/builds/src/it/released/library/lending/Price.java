package lending;

import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import java.math.BigDecimal;
import java.util.Optional;

@QueryState
public record Price(@Range(min = 0) Optional<BigDecimal> min, Optional<BigDecimal> max) {}
