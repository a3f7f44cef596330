package dev.waymark.processor.read.json;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads Jackson's {@code @JsonView}. */
public final class JsonViews {
  private JsonViews() {}

  /** Returns the view that the first of these elements to name one does. */
  public static Optional<ClassName> read(Access access, List<? extends Element> places) {
    for (Element place : places) {
      List<TypeElement> views = on(place);
      if (views.size() > 1) {
        ignored(access.scope(), place, "one view is used, so all but the first are passed over");
      }
      if (!views.isEmpty()) {
        // With no view, the hidden properties would be sent, so this cannot be a warning.
        access.checkNameable(views.get(0).asType(), Origin.of(place));
        return Optional.of(ClassName.get(views.get(0)));
      }
    }
    return Optional.empty();
  }

  /** Returns the views that one element names. */
  public static List<TypeElement> on(Element element) {
    return of(new JacksonAnnotations(List.of(element)));
  }

  /** Warns if the element has a view. */
  public static void ignored(Scope scope, Element element, String reason) {
    if (!on(element).isEmpty() && scope.isSource(element)) {
      scope.problems().warn(Origin.of(element), WarningCode.IGNORED_ANNOTATION, "JsonView", reason);
    }
  }

  static List<TypeElement> of(JacksonAnnotations annotations) {
    return annotations.values("JsonView", "value").stream()
        .filter(TypeMirror.class::isInstance)
        .flatMap(view -> Scope.elementOf((TypeMirror) view).stream())
        .toList();
  }
}
