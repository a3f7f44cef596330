package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Size;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Segment.Kind;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.read.states.FieldReader;
import dev.waymark.processor.read.states.FormReader;
import dev.waymark.processor.read.states.ValueTypeReader;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Suggestions;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Decides where each parameter of a handler comes from, and pairs the variables with theirs. */
final class ParameterReader {
  private static final List<Class<? extends Annotation>> SOURCES =
      List.of(Param.class, Header.class, Cookie.class, Body.class, Context.class);

  private final Scope scope;
  private final Access access;
  private final HttpMethod method;
  private final @Nullable Located<Template> template;

  /** The variables that no parameter has taken yet. */
  private final Map<String, Segment> open = new LinkedHashMap<>();

  private final List<Variable> unbound = new ArrayList<>();
  private boolean hasBody;

  /** With no valid template, the parameters are still read for their own errors. */
  ParameterReader(Access access, HttpMethod method, @Nullable Located<Template> template) {
    this.scope = access.scope();
    this.access = access;
    this.method = method;
    this.template = template;
    if (template != null) {
      template.value().variables().forEach(segment -> open.put(segment.name(), segment));
    }
  }

  List<ParameterModel> read(String handler, List<Variable> variables) {
    List<ParameterModel> parameters = new ArrayList<>();
    for (Variable variable : variables) {
      read(variable).ifPresent(parameters::add);
    }
    if (template != null) {
      reportUnpaired(handler, variables, template);
    }
    return List.copyOf(parameters);
  }

  /** A mistyped name leaves over a variable and a parameter. The two share one error. */
  private void reportUnpaired(String handler, List<Variable> variables, Located<Template> path) {
    List<String> spare = unbound.stream().map(Variable::name).toList();
    Set<String> suggested = new HashSet<>();
    for (String name : open.keySet()) {
      String hint = " The one of that name is bound otherwise; a path value takes no annotation.";
      if (variables.stream().noneMatch(v -> v.name().equals(name))) {
        hint = Suggestions.didYouMean(name, spare);
        Suggestions.nearest(name, spare).ifPresent(suggested::add);
      }
      scope.problems().add(path.origin(), ErrorCode.UNKNOWN_VARIABLE, handler, name, hint);
    }
    for (Variable variable : unbound) {
      if (!suggested.contains(variable.name())) {
        scope
            .problems()
            .add(
                variable.origin(),
                ErrorCode.UNBOUND_PARAMETER,
                variable.name(),
                path.value().text());
      }
    }
  }

  private Optional<ParameterModel> read(Variable variable) {
    List<Mirror> sources = variable.annotations(SOURCES);
    for (int i = 1; i < sources.size(); i++) {
      scope.misplaced(
          sources.get(i), "@" + sources.get(0).simpleName() + " already binds this parameter");
    }
    FieldReader field = new FieldReader(access, variable);
    if (!sources.isEmpty()) {
      Mirror source = sources.get(0);
      return switch (source.simpleName()) {
        case "Param" ->
            Scope.is(variable.type(), Form.class)
                ? unsupported(
                    variable,
                    "a @Param, which reads only the query string",
                    "Annotate it with @Body instead")
                : field.query(false).map(ParameterModel.FromQuery::new);
        case "Header" -> field.header(source).map(ParameterModel.FromHeader::new);
        case "Cookie" -> field.cookie(source).map(ParameterModel.FromCookie::new);
        case "Body" -> body(plain(variable), source);
        default -> context(plain(variable));
      };
    }
    if (Scope.is(variable.type(), Request.class)) {
      return Optional.of(new ParameterModel.WholeRequest(plain(variable).name()));
    }
    if (FieldReader.stateOf(variable.type()).isPresent()) {
      return field.query(false).map(ParameterModel.FromQuery::new);
    }
    Segment segment = open.remove(variable.name());
    if (segment == null) {
      unbound.add(variable);
      return Optional.empty();
    }
    return path(variable, segment);
  }

  /** Reports the annotations that only a value in a URL, header or cookie can have. */
  private Variable plain(Variable variable) {
    for (Mirror annotation : variable.annotations(FieldReader.ON_VALUES)) {
      scope.misplaced(annotation, "it is for path, query, header and cookie values");
    }
    return variable;
  }

  private Optional<ParameterModel> path(Variable variable, Segment segment) {
    for (Mirror annotation :
        variable.annotations(List.of(Default.class, Size.class, Flatten.class))) {
      scope.misplaced(annotation, "it is not for a path variable");
    }
    TypeMirror type = variable.type();
    boolean list = Scope.is(type, List.class) && Scope.arguments(type).size() == 1;
    if (segment.kind() == Kind.REST && !list) {
      return unsupported(variable, "the rest of a path", "Declare it as List<String>");
    }
    if (variable.nullable() || Scope.nameOf(type).startsWith("java.util.Optional")) {
      return unsupported(
          variable,
          "an optional path variable",
          "A path always has its values, so declare a second route without it");
    }
    return ValueTypeReader.read(
            access, segment.kind() == Kind.REST ? Scope.arguments(type).get(0) : type, variable)
        .map(
            value ->
                new ParameterModel.FromPath(variable.name(), variable.typeName(), segment, value));
  }

  private Optional<ParameterModel> body(Variable variable, Mirror annotation) {
    if (method == HttpMethod.GET || method == HttpMethod.HEAD) {
      return scope.fail(
          annotation.origin(),
          ErrorCode.INVALID_BODY,
          "a " + method + " request has no body",
          "Set method = HttpMethod.POST on the @Route");
    }
    if (hasBody) {
      return scope.fail(
          annotation.origin(),
          ErrorCode.INVALID_BODY,
          "a request has only one body",
          "Put the values into one record");
    }
    hasBody = true;
    TypeMirror type = variable.type();
    if (variable.nullable() || isRaw(type) || !BodyReader.canBeAbsentIfOptional(type)) {
      return unsupported(
          variable,
          "a body",
          "Name a whole type. JSON, text and bytes that may be absent go in an Optional");
    }
    if (!access.checkNameable(type, variable.origin())) {
      return Optional.empty();
    }
    if (FormReader.isForm(type)) {
      return FormReader.read(scope, variable);
    }
    return Optional.of(BodyReader.read(access, variable));
  }

  static boolean isRaw(TypeMirror type) {
    for (TypeMirror part : Scope.partsOf(type)) {
      TypeElement element = Scope.elementOf(part).orElse(null);
      if (element != null && element.getTypeParameters().size() > Scope.arguments(part).size()) {
        return true;
      }
    }
    return false;
  }

  private Optional<ParameterModel> context(Variable variable) {
    boolean optional = Scope.is(variable.type(), Optional.class) && !isRaw(variable.type());
    TypeMirror type = optional ? Scope.arguments(variable.type()).get(0) : variable.type();
    Optional<TypeElement> element =
        Scope.elementOf(type).filter(e -> e.getTypeParameters().isEmpty());
    if (element.isEmpty()) {
      return unsupported(
          variable, "a context value, which is found by its class", "Wrap it in a record");
    }
    Shape shape = optional ? Shape.OPTIONAL : variable.nullable() ? Shape.NULLABLE : Shape.REQUIRED;
    return element
        .filter(unused -> access.checkNameable(type, variable.origin()))
        .map(
            e ->
                new ParameterModel.FromContext(
                    variable.name(),
                    variable.typeName(),
                    new Located<>(ClassName.get(e), variable.origin()),
                    shape));
  }

  private Optional<ParameterModel> unsupported(Variable variable, String as, String fix) {
    return scope.fail(
        variable.origin(), ErrorCode.UNSUPPORTED_TYPE, Scope.show(variable.type()), as, fix);
  }
}
