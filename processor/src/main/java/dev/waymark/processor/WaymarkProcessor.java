package dev.waymark.processor;

import com.google.auto.service.AutoService;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.UnresolvedException;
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
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates links, binders and routers. Each annotated type goes through four stages, a package
 * each: it is <b>read</b> into a <b>model</b> of records, which is <b>checked</b> and then
 * <b>written</b> out. {@link Job} says which readers, checks and writers a type gets.
 *
 * <p>The processor is isolating: each file comes from one type and from what that type names.
 *
 * <p>A job that meets an unresolved type is tried again in each later round. A job with errors
 * writes a placeholder, and is run again in the last round to report them: javac stops at the first
 * round with an error, and would leave the other jobs' errors unseen. Jobs are kept by the name of
 * their type, since elements do not outlive a round.
 */
@AutoService(Processor.class)
public final class WaymarkProcessor extends AbstractProcessor {
  private record Task(Job job, String typeName) {}

  private final Set<String> sources = new HashSet<>();
  private final Set<String> apps = new LinkedHashSet<>();
  private final Set<Task> waiting = new LinkedHashSet<>();
  private final Set<Task> failed = new LinkedHashSet<>();
  private final Reporter reporter = new Reporter();
  private boolean firstRound = true;

  /** For the compiler. */
  public WaymarkProcessor() {}

  /** Claims those in generated code too, or {@code -Xlint:processing} would warn of them. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.waymark.annotation.*", "dev.waymark.generated.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(TypeScriptWriter.OPTION, Reporter.STRICT);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are Waymark's own.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
    }
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().toString().startsWith("dev.waymark.annotation.")) {
        round
            .getElementsAnnotatedWith(annotation)
            .forEach(element -> discover(annotation, element));
      }
    }
    boolean last = round.processingOver();
    if (last) {
      new TypeScriptWriter(processingEnv.getOptions()).checkOption(processingEnv.getMessager());
      Reporter.checkOption(processingEnv);
      failed.forEach(task -> run(task, true, false));
    }
    List<Task> due = waiting.stream().filter(task -> !task.job.runsLast()).toList();
    due.forEach(waiting::remove);
    due.forEach(task -> run(task, last, true));
    if (last && reporter.isClean() && !round.errorRaised()) {
      List.copyOf(waiting).forEach(task -> run(task, true, true));
    }
    firstRound = false;
    return true;
  }

  private void discover(TypeElement annotation, Element element) {
    Element enclosing = element;
    while (enclosing != null && !(enclosing instanceof TypeElement)) {
      enclosing = enclosing.getEnclosingElement();
    }
    if (!(enclosing instanceof TypeElement type)) {
      return;
    }
    String name = type.getQualifiedName().toString();
    waiting.add(new Task(Job.PLACEMENT, name));
    switch (annotation.getSimpleName().toString()) {
      case "QueryState" -> waiting.add(new Task(Job.STATE, name));
      case "Route" -> waiting.add(new Task(Job.ROUTES, name));
      case "Client" -> waiting.add(new Task(Job.CLIENT, name));
      case "WebApp" -> {
        waiting.add(new Task(Job.APP, name));
        waiting.add(new Task(Job.OPEN_API, name));
        apps.add(name);
      }
      default -> {}
    }
  }

  private void run(Task task, boolean last, boolean mayWrite) {
    TypeElement type = typeNamed(task.typeName);
    Problems problems = new Problems();
    Scope scope = new Scope(processingEnv, sources, firstRound, problems);
    Job.Context context =
        new Job.Context(
            scope,
            problems,
            apps.stream().map(this::typeNamed).toList(),
            processingEnv.getOptions());
    Optional<Consumer<Output>> writer = Optional.empty();
    try {
      writer = task.job.prepare(context, type);
    } catch (UnresolvedException e) {
      if (!last) {
        waiting.add(task);
        return;
      }
      problems.add(e.origin(), ErrorCode.UNRESOLVED_TYPE, String.valueOf(e.getMessage()));
    }
    if (problems.count() > 0 && !last) {
      failed.add(task);
      Output output = new Output(processingEnv, Origin.of(type), new Problems());
      task.job.product(type).ifPresent(name -> PlaceholderWriter.write(name, output));
      return;
    }
    if (problems.count() == 0 && mayWrite) {
      writer.ifPresent(write -> write.accept(new Output(processingEnv, Origin.of(type), problems)));
    }
    if (!last && problems.count() == 0 && !problems.entries().isEmpty()) {
      // Under -Werror a warning ends the rounds as an error does.
      failed.add(task);
      return;
    }
    for (Problems.Entry entry : problems.entries()) {
      // A class file has no place to point at.
      Origin origin = scope.isSource(entry.origin().element()) ? entry.origin() : Origin.of(type);
      reporter.report(processingEnv, origin, entry);
    }
  }

  private TypeElement typeNamed(String name) {
    return processingEnv.getElementUtils().getTypeElement(name);
  }
}
