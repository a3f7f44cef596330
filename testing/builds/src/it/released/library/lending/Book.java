package lending;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

public record Book(long id, String title, Optional<LocalDate> due, List<String> tags) {}
