package lending;

import dev.waymark.annotation.Range;

public record Isbn(@Range(min = 1) long value) {}
