package dev.waymark.processor;

import com.google.auto.service.AutoService;
import dev.waymark.processor.report.Reporter;
import dev.waymark.processor.write.typescript.TypeScriptWriter;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Generates links, binders and routers. Each annotated type goes through four stages, a package
 * each: it is <b>read</b> into a <b>model</b> of records, which is <b>checked</b> and then
 * <b>written</b> out. {@link Discovery} finds the types, {@link Job} says which readers, checks and
 * writers each gets, and {@link Rounds} runs them.
 *
 * <p>The processor is isolating: each file comes from one type and from what that type names.
 */
@AutoService(Processor.class)
public final class WaymarkProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  /** For the compiler. */
  public WaymarkProcessor() {}

  /** Claims those in generated code too, or {@code -Xlint:processing} would warn of them. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.waymark.annotation.*", "dev.waymark.generated.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Rounds.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // They are Waymark's own.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new Rounds(processingEnv);
    }
    if (round.processingOver()) {
      new TypeScriptWriter(processingEnv.getOptions()).checkOption(processingEnv.getMessager());
      Reporter.checkOption(processingEnv);
    }
    rounds.run(round, rounds.discover(round));
    return true;
  }
}
