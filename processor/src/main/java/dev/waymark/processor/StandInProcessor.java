package dev.waymark.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of {@link WaymarkProcessor} where the compiler would not call it, since no source
 * has one of Waymark's own annotations. A class that is recompiled alone may still inherit routes,
 * or have a composed guard annotation.
 *
 * <p>One processor cannot do both: it could see all types only by claiming all annotations or none.
 */
@AutoService(Processor.class)
public final class StandInProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;
  private boolean relieved;

  /** For the compiler. */
  public StandInProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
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
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // Once the other processor is called, it is called in every later round, for that round's
    // types.
    relieved |=
        annotations.stream()
            .map(type -> type.getQualifiedName().toString())
            .anyMatch(
                name ->
                    name.startsWith("dev.waymark.annotation.")
                        || name.startsWith("dev.waymark.generated."));
    if (relieved && rounds == null) {
      return false;
    }
    Rounds own = rounds == null ? new Rounds(processingEnv) : rounds;
    Discovery found = relieved ? new Discovery(processingEnv) : own.discover(round);
    // Annotations that an earlier processor has claimed are not among those that are passed in.
    relieved |= found.annotated;
    if (rounds != null || !relieved) {
      rounds = own;
      own.run(round, found.annotated ? new Discovery(processingEnv) : found);
    }
    return false;
  }
}
