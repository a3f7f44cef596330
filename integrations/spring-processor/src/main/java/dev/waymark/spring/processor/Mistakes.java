package dev.waymark.spring.processor;

import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import java.util.List;
import java.util.Optional;

/** Finds two handlers of a controller between which Spring cannot choose. */
final class Mistakes {
  private Mistakes() {}

  static void check(ControllerModel controller, Problems problems) {
    List<Handler> handlers = controller.handlers();
    for (int i = 0; i < handlers.size(); i++) {
      for (Handler earlier : handlers.subList(0, i)) {
        if (handlers.get(i).mapping().tiesWith(earlier.mapping())) {
          compare(handlers.get(i), earlier, handlers, problems);
        }
      }
    }
  }

  private static void compare(
      Handler handler, Handler earlier, List<Handler> all, Problems problems) {
    for (MappingPattern own : handler.patterns()) {
      for (MappingPattern other : earlier.patterns()) {
        Optional<String> path =
            own.comparePrecedence(other) == 0 ? own.sharedPath(other) : Optional.empty();
        if (path.isPresent() && !isSettled(path.get(), own, handler, all)) {
          problems.warn(
              handler.origin(),
              WarningCode.FAILING_HANDLER,
              path.get(),
              "it cannot choose between " + own + " and " + other + " of " + earlier.method(),
              "Change one path, or give both regexes that exclude each other");
          return;
        }
      }
    }
  }

  /** Whether a better pattern takes the path from both. */
  private static boolean isSettled(
      String path, MappingPattern own, Handler handler, List<Handler> all) {
    List<String> segments = List.of(path.substring(1).split("/", -1));
    return all.stream()
        .filter(other -> other.mapping().takesAllOf(handler.mapping()))
        .flatMap(other -> other.patterns().stream())
        .anyMatch(other -> other.comparePrecedence(own) < 0 && other.matches(segments));
  }
}
