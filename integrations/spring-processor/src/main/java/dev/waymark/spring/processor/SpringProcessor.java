package dev.waymark.spring.processor;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.UnresolvedException;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.Reporter;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.typescript.TypeScriptWriter;
import dev.waymark.routing.Link;
import dev.waymark.spring.generated.SpringUrl;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.read.ControllerReader;
import dev.waymark.spring.processor.read.NotYetException;
import dev.waymark.spring.processor.read.Settings;
import dev.waymark.spring.processor.write.Builder;
import dev.waymark.spring.processor.write.BuilderNames;
import dev.waymark.spring.processor.write.ControllerManifest;
import dev.waymark.spring.processor.write.JavaLinks;
import dev.waymark.spring.processor.write.ScriptLinks;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Generates {@code <Type>Links}, a browser module and a manifest for each Spring controller.
 *
 * <p>It is isolating, and claims no annotation. It reports no error: whatever goes wrong, its own
 * faults included, is a warning on the handler or the controller, and the rest is generated.
 */
public final class SpringProcessor extends AbstractProcessor {
  private final Set<String> sources = new HashSet<>();
  private final Set<String> waiting = new LinkedHashSet<>();
  private final Reporter reporter = new Reporter();
  private @Nullable Settings settings;
  private @Nullable ClassNames names;
  private boolean firstRound = true;

  /** For the compiler. */
  public SpringProcessor() {}

  /** A controller may have only a composed annotation, or inherit one. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    Set<String> options = new HashSet<>(Settings.OPTIONS);
    options.addAll(List.of(TypeScriptWriter.OPTION, Reporter.STRICT));
    return options;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    try {
      run(round);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      // A note, since this has no element on which a warning could be suppressed.
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              WarningCode.UNLINKED_HANDLER.message(
                  "some controllers", "Waymark failed with " + e, "Please report this"));
    }
    firstRound = false;
    return false;
  }

  private void run(RoundEnvironment round) {
    if (settings == null || names == null) {
      settings = new Settings(processingEnv);
      names = new ClassNames(processingEnv);
    }
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
      names.noteImports(root);
      await(root);
    }
    List<String> due = List.copyOf(waiting);
    waiting.clear();
    for (String name : due) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type != null) {
        attempt(type, settings, names);
      }
    }
  }

  private void await(TypeElement type) {
    if (type.getKind() == ElementKind.CLASS || type.getKind() == ElementKind.RECORD) {
      waiting.add(type.getQualifiedName().toString());
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::await);
  }

  private void attempt(TypeElement type, Settings settings, ClassNames names) {
    Problems problems = new Problems();
    // Waymark's own processor reports the errors of the states that are read in this scope.
    Scope scope = new Scope(processingEnv, sources, firstRound, new Problems());
    try {
      new ControllerReader(scope, settings, type, firstRound, problems)
          .read()
          .ifPresent(controller -> write(type, controller, names, problems));
    } catch (NotYetException | UnresolvedException e) {
      // If the type never comes, the compiler says so.
      waiting.add(type.getQualifiedName().toString());
      return;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      problems.warn(
          Origin.of(type),
          WarningCode.UNLINKED_HANDLER,
          type.getSimpleName(),
          "Waymark failed with " + e,
          "Please report this");
    }
    for (Problems.Entry entry : problems.entries()) {
      Origin origin = scope.isSource(entry.origin().element()) ? entry.origin() : Origin.of(type);
      if (settings.warns()) {
        reporter.report(processingEnv, origin, entry);
      } else {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.NOTE, entry.message(), origin.element());
      }
    }
  }

  private void write(
      TypeElement type, ControllerModel controller, ClassNames names, Problems problems) {
    Origin origin = Origin.of(type);
    if (!names.isVisible(type, SpringUrl.class.getName())
        || !names.isVisible(type, Link.class.getName())) {
      problems.warn(
          origin,
          WarningCode.UNLINKED_HANDLER,
          type.getSimpleName(),
          "it cannot see waymark-spring",
          "Add that dependency; a module also requires dev.waymark.spring and dev.waymark.runtime");
      return;
    }
    Mistakes.check(controller, problems);
    String suffix = names.suffix(type);
    ClassName links = controller.type().generated(suffix);
    if (!suffix.equals(TypeModel.LINKS)) {
      problems.warn(
          origin,
          WarningCode.RENAMED_LINKS,
          controller.type().generated(TypeModel.LINKS).simpleName(),
          links.simpleName());
    }
    List<Builder> builders = BuilderNames.of(controller);
    Problems failures = new Problems();
    Output output = new Output(processingEnv, origin, failures);
    if (!names.isInSources(links, sources)) {
      JavaLinks.write(
          controller,
          builders,
          links,
          names.isVisible(type, "org.jspecify.annotations.Nullable"),
          output);
    }
    ControllerManifest.write(controller, links, output);
    ScriptLinks.write(
        controller, builders, suffix, new TypeScriptWriter(processingEnv.getOptions()), output);
    failures
        .entries()
        .forEach(
            failure ->
                problems.warn(
                    origin,
                    WarningCode.UNLINKED_HANDLER,
                    type.getSimpleName(),
                    "a file could not be written",
                    "Clean the build, or see to this: " + failure.message()));
  }
}
