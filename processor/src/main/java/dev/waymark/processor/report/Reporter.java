package dev.waymark.processor.report;

import dev.waymark.processor.model.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;

/** Hands errors to the compiler. Several jobs may find one error; it is shown once. */
public final class Reporter {
  private final Set<List<Object>> reported = new HashSet<>();

  public void report(ProcessingEnvironment environment, Origin origin, String message) {
    Element element = origin.element();
    if (!reported.add(List.of(element, message))) {
      return;
    }
    Messager messager = environment.getMessager();
    boolean eclipse = environment.getClass().getName().startsWith("org.eclipse.");
    String text = eclipse ? message + placeInWords(element) : message;
    if (eclipse && element.getAnnotationMirrors().stream().anyMatch(Reporter::hasEmptyArray)) {
      // Eclipse's search for the annotation throws when it meets an empty array.
      messager.printMessage(Diagnostic.Kind.ERROR, text, element);
    } else {
      messager.printMessage(
          Diagnostic.Kind.ERROR, text, element, origin.annotation(), origin.value());
    }
  }

  /** Whether no error has been reported. */
  public boolean isClean() {
    return reported.isEmpty();
  }

  private static boolean hasEmptyArray(AnnotationMirror annotation) {
    return annotation.getElementValues().values().stream()
        .anyMatch(value -> value.getValue() instanceof List<?> items && items.isEmpty());
  }

  /** Eclipse shows no file or line for a record, its components or an enum constant. */
  private static String placeInWords(Element element) {
    if (element.getKind() == ElementKind.RECORD) {
      return " (in " + element + ")";
    }
    Element owner = element.getEnclosingElement();
    boolean unplaced =
        owner != null
            && (element.getKind() == ElementKind.ENUM_CONSTANT
                || (element.getKind() == ElementKind.FIELD
                    && owner.getKind() == ElementKind.RECORD));
    return unplaced ? " (in " + owner + "." + element.getSimpleName() + ")" : "";
  }
}
