package dev.waymark.processor.report;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Hands errors and warnings to the compiler. Several jobs may find one; it is shown once. A warning
 * is dropped where {@code SuppressWarnings} names it, and is an error under {@link #STRICT}.
 */
public final class Reporter {
  /** The option that makes errors of warnings. */
  public static final String STRICT = "waymark.strict";

  private final Set<List<Object>> reported = new HashSet<>();
  private boolean clean = true;

  /** Reports a value of {@link #STRICT} that says neither yes nor no. */
  public static void checkOption(ProcessingEnvironment environment) {
    String value = environment.getOptions().get(STRICT);
    if (value != null && !value.matches("(?i)true|false|")) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              ErrorCode.INVALID_OPTION.message(
                  STRICT, Quoting.brief(value), "Write true or false"));
    }
  }

  private static boolean isStrict(Map<String, String> options) {
    return options.containsKey(STRICT) && !"false".equalsIgnoreCase(options.get(STRICT));
  }

  /** Reports an entry at a place in the source, which need not be the entry's own. */
  public void report(ProcessingEnvironment environment, Origin origin, Problems.Entry entry) {
    Element element = origin.element();
    boolean warning = entry.code() instanceof WarningCode;
    if (warning && isSuppressed(element, entry.code())) {
      return;
    }
    Diagnostic.Kind kind =
        warning && !isStrict(environment.getOptions())
            ? Diagnostic.Kind.WARNING
            : Diagnostic.Kind.ERROR;
    clean &= warning;
    String message = entry.message();
    if (!reported.add(List.of(element, message))) {
      return;
    }
    Messager messager = environment.getMessager();
    boolean eclipse = environment.getClass().getName().startsWith("org.eclipse.");
    String text = eclipse ? message + placeInWords(element) : message;
    if (eclipse && element.getAnnotationMirrors().stream().anyMatch(Reporter::hasEmptyArray)) {
      // Eclipse's search for the annotation throws when it meets an empty array.
      messager.printMessage(kind, text, element);
    } else {
      messager.printMessage(kind, text, element, origin.annotation(), origin.value());
    }
  }

  /** Whether nothing but warnings has been reported. */
  public boolean isClean() {
    return clean;
  }

  private static boolean isSuppressed(Element element, Code code) {
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      SuppressWarnings suppressed = bearer(e).getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains(code.key())) {
        return true;
      }
    }
    return false;
  }

  /** What is written on a record's component lands on its field. */
  private static Element bearer(Element element) {
    if (element.getKind() == ElementKind.RECORD_COMPONENT) {
      for (Element field :
          ElementFilter.fieldsIn(
              requireNonNull(element.getEnclosingElement()).getEnclosedElements())) {
        if (field.getSimpleName().equals(element.getSimpleName())) {
          return field;
        }
      }
    }
    return element;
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
