package dev.waymark.processor.read.routes;

import dev.waymark.annotation.UriLiteral;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriSyntaxException;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Checks the constants that are marked {@code @UriLiteral}, with the runtime's own parser. */
public final class UriLiterals {
  private static final int CONTEXT = 40;

  private UriLiterals() {}

  public static void check(Scope scope, TypeElement type) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      Mirror.find(field, UriLiteral.class).ifPresent(annotation -> check(scope, field, annotation));
    }
  }

  private static void check(Scope scope, VariableElement field, Mirror annotation) {
    if (!(field.getConstantValue() instanceof String text)) {
      scope.misplaced(annotation, "the field is no final String with a constant value");
      return;
    }
    try {
      Uri.parse(text);
    } catch (UriSyntaxException e) {
      scope
          .problems()
          .add(
              Origin.of(field),
              ErrorCode.INVALID_URI,
              String.valueOf(e.getMessage()),
              pointAt(text, e.index()));
    }
  }

  /**
   * Returns the text around an index, and beneath it a caret. A build log is no place for a
   * password.
   */
  private static String pointAt(String text, int index) {
    StringBuilder shown = new StringBuilder(text.replaceAll("[\\p{Cntrl}]", "?"));
    int at = text.lastIndexOf('@');
    int colon = text.indexOf(':', text.indexOf("//") + 1);
    for (int i = colon + 1; colon >= 0 && i < at; i++) {
      shown.setCharAt(i, '*');
    }
    int start = Math.max(0, index - CONTEXT);
    return "  "
        + shown.substring(start, Math.min(text.length(), index + CONTEXT))
        + "\n  "
        + " ".repeat(index - start)
        + "^";
  }
}
