package dev.waymark.processor;

import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.UnresolvedException;
import dev.waymark.processor.read.routes.Placement;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.Reporter;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.java.PlaceholderWriter;
import dev.waymark.processor.write.typescript.TypeScriptWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Runs the jobs of one compilation, round by round.
 *
 * <p>A job that meets an unresolved type is tried again in each later round. A job with errors
 * writes a placeholder, and is run again in the last round to report them: javac stops at the first
 * round with an error, and would leave the other jobs' errors unseen.
 */
final class Rounds {
  static final Set<String> OPTIONS = Set.of(TypeScriptWriter.OPTION, Reporter.STRICT);

  private final ProcessingEnvironment environment;
  private final Set<String> sources = new HashSet<>();
  private final Set<String> apps = new LinkedHashSet<>();
  private final Set<String> declaredFailures = new HashSet<>();
  private final Set<Task> known = new HashSet<>();
  private final Set<Task> waiting = new LinkedHashSet<>();
  private final Set<Task> failed = new LinkedHashSet<>();
  private final Reporter reporter = new Reporter();
  private List<String> unresolved = List.of();
  private boolean firstRound = true;

  Rounds(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Finds the jobs for the new types of a round. */
  Discovery discover(RoundEnvironment round) {
    Discovery found = new Discovery(environment);
    ElementFilter.typesIn(round.getRootElements()).forEach(found::visit);
    return found;
  }

  /** Runs the jobs that were found, and those that wait from earlier rounds. */
  void run(RoundEnvironment round, Discovery found) {
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
    }
    unresolved.forEach(name -> found.look(typeNamed(name)));
    unresolved = found.unresolved;
    for (Task task : found.tasks) {
      if (known.add(task)) {
        waiting.add(task);
      }
      if (task.job() == Job.APP) {
        apps.add(task.typeName());
      }
    }
    Scope scope = new Scope(environment, sources, firstRound, new Problems());
    checkPackages(round, scope);
    boolean last = round.processingOver();
    if (last) {
      failed.forEach(task -> run(task, scope.forNextJob(), true, false));
    }
    List<Task> due = waiting.stream().filter(task -> !task.job().runsLast()).toList();
    due.forEach(waiting::remove);
    due.forEach(task -> run(task, scope.forNextJob(), last, true));
    if (last && reporter.isClean() && !round.errorRaised()) {
      List.copyOf(waiting).forEach(task -> run(task, scope.forNextJob(), true, true));
    }
    firstRound = false;
  }

  /** Warns of guard annotations on the packages and modules of a round, which nothing reads. */
  private void checkPackages(RoundEnvironment round, Scope scope) {
    round.getRootElements().stream()
        .filter(root -> !(root instanceof TypeElement))
        .forEach(root -> Placement.checkPackage(scope, root));
    scope
        .problems()
        .entries()
        .forEach(entry -> reporter.report(environment, entry.origin(), entry));
  }

  private void run(Task task, Scope scope, boolean last, boolean mayWrite) {
    TypeElement type = typeNamed(task.typeName());
    Problems problems = scope.problems();
    Job.Context context =
        new Job.Context(
            scope,
            problems,
            apps.stream().map(this::typeNamed).toList(),
            declaredFailures,
            environment.getOptions());
    Optional<Consumer<Output>> writer = Optional.empty();
    try {
      writer = task.job().prepare(context, type);
    } catch (UnresolvedException e) {
      if (!last) {
        waiting.add(task);
        return;
      }
      problems.add(e.origin(), ErrorCode.UNRESOLVED_TYPE, String.valueOf(e.getMessage()));
    }
    if (problems.count() > 0 && !last) {
      failed.add(task);
      Output output = new Output(environment, Origin.of(type), new Problems());
      task.job().product(type).ifPresent(name -> PlaceholderWriter.write(name, output));
      return;
    }
    if (problems.count() == 0 && mayWrite) {
      writer.ifPresent(write -> write.accept(new Output(environment, Origin.of(type), problems)));
    }
    if (!last && problems.count() == 0 && !problems.isEmpty()) {
      // Under -Werror a warning ends the rounds as an error does.
      failed.add(task);
      return;
    }
    for (Problems.Entry entry : problems.entries()) {
      // A class file has no place to point at.
      Origin origin = scope.isSource(entry.origin().element()) ? entry.origin() : Origin.of(type);
      reporter.report(environment, origin, entry);
    }
  }

  private TypeElement typeNamed(String name) {
    return environment.getElementUtils().getTypeElement(name);
  }
}
