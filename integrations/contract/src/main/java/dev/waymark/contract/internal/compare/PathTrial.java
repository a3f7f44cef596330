package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.trial.PathSampler;
import dev.waymark.contract.internal.trial.PathSampler.SamplePath;
import dev.waymark.contract.internal.trial.TrialRouter;
import dev.waymark.internal.template.Segment;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries the paths of one locked template on today's router, and reports one that breaks. */
final class PathTrial {
  static final String NOT_REGULAR =
      "a regex here is beyond what can be compared, and no value that was tried shows it";

  final RouteTemplate old;
  final RouteTemplate successor;
  final PathSampler paths;
  private final TrialRouter after;
  private final RouteFindings findings;

  PathTrial(
      RouteTemplate old,
      RouteTemplate successor,
      PathSampler paths,
      TrialRouter after,
      RouteFindings findings) {
    this.old = old;
    this.successor = successor;
    this.paths = paths;
    this.after = after;
    this.findings = findings;
  }

  Optional<SamplePath> firstBroken(Stream<SamplePath> samples) {
    return samples
        .flatMap(
            sample ->
                Stream.concat(
                    Stream.of(sample),
                    after.forgivesSlash() ? paths.respelled(sample).stream() : Stream.empty()))
        .filter(sample -> !arrives(sample))
        .findFirst();
  }

  /** Whether a path reaches the right route today, with the values that it had. */
  private boolean arrives(SamplePath sample) {
    TrialRouter.Arrival arrival = after.follow(old.route(), sample.text()).orElse(null);
    if (arrival == null || !arrival.route().summary().equals(successor.route().summary())) {
      return false;
    }
    for (int i = 0; i < sample.values().size(); i++) {
      Segment now = successor.template().variables().get(i);
      ValueSpec type = old.type(old.template().variables().get(i));
      ValueSpec later = successor.type(now);
      List<String> sent = sample.values().get(i);
      // A redirect may drop a variable on purpose.
      if (!arrival.texts().getOrDefault(now.name(), sent).equals(sent)
          || !sent.stream()
              .allMatch(
                  text ->
                      type.sameMeaning(
                          type.read(text).orElseThrow(), later, later.read(text).orElseThrow()))) {
        return false;
      }
    }
    return true;
  }

  /** Reports a change with the path that it breaks, or else with the plainest. */
  void report(Optional<SamplePath> broken, String change, String doubt, String remedy) {
    Optional<String> path = broken.or(paths::plain).map(SamplePath::text);
    findings.path(
        change,
        path.orElse(old.template().text()),
        path.isEmpty() ? RouteFindings.NO_PATH : doubt,
        remedy);
  }
}
