package dev.waymark.processor.read.states;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.UnixTime;
import dev.waymark.annotation.WithCodec;
import dev.waymark.http.Upload;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Kotlin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a variable that is bound by key: from a query, a form, a header or a cookie. */
public final class FieldReader {
  private static final Map<String, Shape> CONTAINERS =
      Map.of(
          "java.util.Optional", Shape.OPTIONAL,
          "java.util.OptionalInt", Shape.OPTIONAL_INT,
          "java.util.OptionalLong", Shape.OPTIONAL_LONG,
          "java.util.OptionalDouble", Shape.OPTIONAL_DOUBLE,
          "java.util.List", Shape.LIST,
          "java.util.Set", Shape.SET,
          "java.util.Map", Shape.MAP);

  /** The annotations that say something about a value, and so nothing about a whole state. */
  public static final List<Class<? extends Annotation>> ON_VALUES =
      List.of(
          Default.class,
          Size.class,
          Range.class,
          Length.class,
          DatePattern.class,
          UnixTime.class,
          WithCodec.class);

  private final Scope scope;
  private final Access access;
  private final Variable variable;

  public FieldReader(Access access, Variable variable) {
    this.scope = access.scope();
    this.access = access;
    this.variable = variable;
  }

  public static Optional<TypeElement> stateOf(TypeMirror type) {
    return Scope.elementOf(type).filter(element -> Mirror.isOn(element, QueryState.class));
  }

  /**
   * Reads a query key, or a state.
   *
   * @param prefixed whether a state takes its name as a prefix when no annotation says
   */
  public Optional<FieldModel> query(boolean prefixed) {
    Optional<Mirror> param = variable.annotation(Param.class);
    String key =
        param.map(p -> p.string("value")).filter(k -> !k.isEmpty()).orElse(variable.name());
    List<String> aliases = param.map(p -> p.strings("aliases")).orElse(List.of());
    Optional<Mirror> flatten = variable.annotation(Flatten.class);
    Optional<TypeElement> state = stateOf(variable.type());
    if (state.isEmpty()) {
      flatten.ifPresent(annotation -> scope.misplaced(annotation, "the type is no @QueryState"));
      boolean commas = param.map(p -> p.flag("commaSeparated")).orElse(false);
      return value(key, aliases, commas, param).map(FieldModel.class::cast);
    }
    for (Class<? extends Annotation> type : ON_VALUES) {
      variable
          .annotation(type)
          .ifPresent(a -> scope.misplaced(a, "it belongs on a component of the state"));
    }
    if (variable.nullable()) {
      return unsupported("nullable, as a state", "Give its components defaults instead");
    }
    boolean named = param.filter(p -> !p.string("value").isEmpty()).isPresent();
    if (named && flatten.isPresent()) {
      scope.misplaced(flatten.get(), "@Param gives the state a prefix");
    }
    String prefix = flatten.isEmpty() && (prefixed || named) ? key + "." : "";
    return access.checkNameable(variable.type(), variable.origin())
        ? StateReader.read(scope, state.get(), variable.origin())
            .map(
                model ->
                    new FieldModel.Nested(
                        variable.name(), prefix, dotted(aliases), variable.origin(), model))
        : Optional.empty();
  }

  public Optional<FieldModel.Value> header(Mirror header) {
    String derived =
        Stream.of(
                CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, variable.name()).split("-", -1))
            .map(word -> CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, word))
            .collect(joining("-"));
    return token(header, derived, "header")
        .flatMap(
            field ->
                field.shape() == Shape.MAP || field.row().isPresent()
                    ? unsupported("a header", "Use one value, or a List or a Set of values")
                    : Optional.of(field));
  }

  public Optional<FieldModel.Value> cookie(Mirror cookie) {
    return token(cookie, variable.name(), "cookie")
        .flatMap(
            field ->
                field.shape().isCollection()
                    ? unsupported("a cookie", "Use one value")
                    : Optional.of(field));
  }

  private Optional<FieldModel.Value> token(Mirror annotation, String derived, String what) {
    String name = annotation.string("value").isEmpty() ? derived : annotation.string("value");
    return Ascii.isToken(name)
        ? value(name, List.of(), false, Optional.of(annotation))
        : scope.fail(
            annotation.origin("value"),
            ErrorCode.INVALID_KEY,
            Quoting.brief(name),
            what + " name",
            "Use ASCII letters, digits and dashes");
  }

  private Optional<FieldModel.Value> value(
      String key, List<String> aliases, boolean commas, Optional<Mirror> naming) {
    boolean whole = ValueTypeReader.hasWholeCodec(scope, variable);
    Shape container =
        whole
            ? null
            : variable.type().getKind() == TypeKind.ARRAY
                ? Shape.LIST
                : CONTAINERS.get(Scope.nameOf(variable.type()));
    Optional<Mirror> fallback = variable.annotation(Default.class);
    Shape shape = container != null ? container : scalarShape(fallback.isPresent());
    // Only here is it sure to matter: "= null" and "= emptyList()" say what happens anyway.
    if (shape == Shape.REQUIRED
        && variable.places().stream()
            .anyMatch(place -> scope.isSource(place) && Kotlin.hasDefaultArgument(place))) {
      scope.problems().warn(variable.origin(), WarningCode.KOTLIN_DEFAULT, variable.name());
    }
    Optional<Mirror> size = variable.annotation(Size.class);
    if (size.isPresent() && !shape.isCollection()) {
      scope.misplaced(size.get(), "it limits a List, Set or Map, as @Length limits a string");
    }
    if (commas && shape != Shape.LIST && shape != Shape.SET) {
      scope.misplaced(naming.orElseThrow(), "only a List or Set can be comma-separated");
    }
    if (container != null && variable.nullable()) {
      return unsupported("nullable", "It is empty when the key is absent, so remove @Nullable");
    }
    Optional<Mirror> limits = size.filter(unused -> shape.isCollection());
    int min = limits.map(s -> s.get("min", Integer.class).value()).orElse(0);
    int max = limits.map(s -> s.get("max", Integer.class).value()).orElse(Integer.MAX_VALUE);
    if (min > max || min < 0) {
      return scope.fail(
          limits.orElseThrow().origin(),
          ErrorCode.INVALID_BOUNDS,
          "no size lies between " + min + " and " + max);
    }
    return elementType(shape)
        .flatMap(element -> valueType(element, shape, naming.filter(unused -> commas)))
        .map(
            valueType ->
                new FieldModel.Value(
                    variable.name(),
                    variable.typeName(),
                    shape == Shape.MAP ? key + "." : key,
                    shape == Shape.MAP ? dotted(aliases) : aliases,
                    variable.origin(),
                    shape,
                    valueType,
                    fallback.map(annotation -> annotation.get("value", String.class)),
                    fallback.map(annotation -> annotation.flag("alwaysWrite")).orElse(false),
                    commas,
                    min,
                    max));
  }

  private Optional<ValueType> valueType(TypeMirror element, Shape shape, Optional<Mirror> commas) {
    if (stateOf(element).isPresent()) {
      reportSpelling(commas, "rows", "it belongs on a component of the state");
      return row(element);
    } else if (!Scope.is(element, Upload.class)) {
      return ValueTypeReader.read(access, element, variable);
    }
    reportSpelling(commas, "files", "an upload has no text; Limits bounds its size");
    return shape == Shape.SET || shape == Shape.MAP || variable.type().getKind() == TypeKind.ARRAY
        ? unsupported("bound", "Use Upload, Optional<Upload> or List<Upload>")
        : Optional.of(new ValueType.File());
  }

  /** Reports the annotations that are about a value's text, where there is none. */
  private void reportSpelling(Optional<Mirror> commas, String what, String reason) {
    commas.ifPresent(param -> scope.misplaced(param, what + " cannot be comma-separated"));
    ON_VALUES.stream()
        .filter(type -> type != Size.class && type != Default.class)
        .flatMap(type -> variable.annotation(type).stream())
        .forEach(annotation -> scope.misplaced(annotation, reason));
  }

  private Optional<ValueType> row(TypeMirror state) {
    return access.checkNameable(state, variable.origin())
        ? StateReader.read(scope, stateOf(state).orElseThrow(), variable.origin())
            .map(ValueType.Row::new)
        : Optional.empty();
  }

  private Shape scalarShape(boolean hasDefault) {
    if (variable.nullable() && !variable.type().getKind().isPrimitive()) {
      return Shape.NULLABLE;
    }
    return hasDefault ? Shape.DEFAULTED : Shape.REQUIRED;
  }

  private Optional<TypeMirror> elementType(Shape shape) {
    if (shape == Shape.LIST && variable.type() instanceof ArrayType array) {
      return arrayElement(array.getComponentType());
    }
    List<? extends TypeMirror> arguments = Scope.arguments(variable.type());
    return switch (shape) {
      case REQUIRED, DEFAULTED, NULLABLE -> Optional.of(variable.type());
      case OPTIONAL_INT -> Optional.of(scope.typeOf(Integer.class));
      case OPTIONAL_LONG -> Optional.of(scope.typeOf(Long.class));
      case OPTIONAL_DOUBLE -> Optional.of(scope.typeOf(Double.class));
      case OPTIONAL, LIST, SET, MAP -> {
        if (arguments.isEmpty()
            || arguments.stream().anyMatch(a -> a.getKind() == TypeKind.WILDCARD)) {
          yield unsupported("bound", "Give it exact type arguments");
        }
        if (shape == Shape.MAP && !Scope.is(arguments.get(0), String.class)) {
          yield unsupported("bound", "Make its keys strings");
        }
        TypeMirror element = arguments.get(arguments.size() - 1);
        yield stateOf(element).isPresent() && shape != Shape.LIST
            ? unsupported(
                "bound",
                "For rows, use a List. For one state, nest it directly, and give its components defaults")
            : Optional.of(element);
      }
    };
  }

  private Optional<TypeMirror> arrayElement(TypeMirror element) {
    if (element.getKind() == TypeKind.BYTE) {
      return unsupported(
          "spelled as text", "Name a codec for it with @WithCodec, or use a List<Byte>");
    }
    return stateOf(element).isPresent() || !Scope.arguments(element).isEmpty()
        ? unsupported("bound", "Use a List")
        : Optional.of(element);
  }

  private <T> Optional<T> unsupported(String as, String fix) {
    return scope.fail(
        variable.origin(), ErrorCode.UNSUPPORTED_TYPE, Scope.show(variable.type()), as, fix);
  }

  private static List<String> dotted(List<String> prefixes) {
    return prefixes.stream().map(prefix -> prefix + ".").toList();
  }
}
