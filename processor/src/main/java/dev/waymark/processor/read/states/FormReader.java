package dev.waymark.processor.read.states;

import dev.waymark.http.Form;
import dev.waymark.http.Upload;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads a {@code @Body} that is a form. */
public final class FormReader {
  private static final String PARSER = "dev.waymark.multipart.MultipartReader";

  private FormReader() {}

  /** Whether a body of this type is meant as a form, be it declared rightly or not. */
  public static boolean isForm(TypeMirror type) {
    return FieldReader.stateOf(type).isPresent()
        || Scope.parts(type)
            .anyMatch(part -> Scope.is(part, Form.class) || Scope.is(part, Upload.class));
  }

  public static Optional<ParameterModel> read(Scope scope, Variable variable) {
    TypeMirror type = variable.type();
    boolean wrapped = Scope.is(type, Form.class);
    Optional<TypeElement> state =
        FieldReader.stateOf(wrapped ? Scope.arguments(type).get(0) : type);
    if (state.isEmpty()) {
      return scope.fail(
          variable.origin(),
          ErrorCode.UNSUPPORTED_TYPE,
          Scope.show(type),
          "a body",
          "Make the fields and uploads components of a @QueryState record, and take that or a Form of it");
    }
    Optional<StateModel> model = StateReader.read(scope, state.get(), variable.origin());
    // An interface may be meant for a client alone, which needs no parser.
    if (!isInInterface(variable.origin().element())) {
      model.ifPresent(read -> checkParser(scope, read, variable.origin()));
    }
    return model.map(read -> new FromForm(variable.name(), read, wrapped));
  }

  private static boolean isInInterface(Element element) {
    Element outer = element;
    while (outer != null && !(outer instanceof TypeElement)) {
      outer = outer.getEnclosingElement();
    }
    return outer != null && outer.getKind().isInterface();
  }

  /** Reports uploads that an application serves from an interface, and cannot parse. */
  public static void checkParser(Scope scope, AppModel app) {
    app.classes().stream()
        .flatMap(served -> served.routes().stream())
        .flatMap(served -> served.route().parameters(FromForm.class).stream())
        .filter(unused -> scope.problems().count() == 0)
        .forEach(form -> checkParser(scope, form.state(), app.type().origin()));
  }

  private static void checkParser(Scope scope, StateModel state, Origin at) {
    if (state.hasUpload() && scope.elements().getTypeElement(PARSER) == null) {
      scope.problems().add(at, ErrorCode.MISSING_MULTIPART, state.type().shortName());
    }
  }
}
