package dev.waymark.processor.read.json;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Works out the JSON of the types that handlers take and return. It reports no error: what it
 * cannot know is {@link JsonShape.Any}, which is true of every value.
 */
public final class JsonReader {
  /** Ends the endless series of types in {@code record Nest<T>(Nest<List<T>> deeper)}. */
  private static final int MAX_DEPTH = 4;

  private static final Map<String, JsonShape> OPTIONAL_NUMBERS =
      Map.of(
          "java.util.OptionalInt", new JsonShape.Scalar("integer", "int32").orNull(),
          "java.util.OptionalLong", new JsonShape.Scalar("integer", "int64").orNull(),
          "java.util.OptionalDouble", new JsonShape.Scalar("number", "double").orNull());

  private final Scope scope;
  private final TypeMirror iterable;
  private final TypeMirror map;
  private final Map<ClassName, TypeElement> classes = new HashMap<>();

  private JsonReader(Scope scope) {
    this.scope = scope;
    this.iterable = scope.typeOf(Iterable.class);
    this.map = scope.typeOf(Map.class);
  }

  public static JsonTypes read(Scope scope, AppModel app) {
    return read(
        scope,
        Stream.concat(
            app.routes().flatMap(served -> jsonTypes(served.route())),
            app.errors().format().map(ErrorSettings.Format::body).stream()));
  }

  /** Reads the JSON of one route type, whichever application serves it. */
  public static JsonTypes read(Scope scope, RouteClass type) {
    return read(scope, type.routes().stream().flatMap(JsonReader::jsonTypes));
  }

  private static JsonTypes read(Scope scope, Stream<TypeName> types) {
    JsonReader reader = new JsonReader(scope);
    Map<TypeName, JsonShape> bodies = new LinkedHashMap<>();
    types.forEach(type -> bodies.computeIfAbsent(type, reader::shape));

    // A queue, since a chain of classes may be longer than the stack is deep.
    Map<Reference, JsonTypes.Definition> definitions = new LinkedHashMap<>();
    Deque<JsonShape> open = new ArrayDeque<>(bodies.values());
    while (!open.isEmpty()) {
      JsonShape shape = open.remove();
      open.addAll(shape.parts());
      if (shape instanceof Reference reference && !definitions.containsKey(reference)) {
        TypeElement type = requireNonNull(reader.classes.get(reference.type()));
        JsonTypes.Definition definition =
            new JsonClass(scope, reader, type, reference.arguments()).define();
        definitions.put(reference, definition);
        open.add(definition.shape());
      }
    }
    return new JsonTypes(bodies, definitions);
  }

  private static Stream<TypeName> jsonTypes(RouteModel route) {
    return Stream.concat(
        route.parameters(FromBody.class).stream()
            .filter(body -> body.format() == FromBody.Format.JSON)
            .map(FromBody::javaType),
        route.result().jsonTypes());
  }

  private JsonShape shape(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return array(array.componentType().toString(), shape(array.componentType()));
    } else if (type instanceof WildcardTypeName wildcard) {
      return shape(wildcard.upperBounds().get(0));
    } else if (type instanceof ParameterizedTypeName generic) {
      return named(generic.rawType(), generic.typeArguments().stream().map(this::shape).toList());
    }
    return type.box() instanceof ClassName name ? named(name, List.of()) : JsonShape.any();
  }

  private JsonShape named(ClassName name, List<JsonShape> arguments) {
    TypeElement type = find(name);
    return type == null ? JsonShape.any() : declared(type, arguments);
  }

  /** javac searches every module for a name, so it is asked once, and only for top-level ones. */
  private @Nullable TypeElement find(ClassName name) {
    ClassName enclosing = name.enclosingClassName();
    if (enclosing == null) {
      return classes.computeIfAbsent(
          name, top -> scope.elements().getTypeElement(top.canonicalName()));
    }
    TypeElement outer = classes.containsKey(name) ? null : find(enclosing);
    if (outer != null) {
      ElementFilter.typesIn(outer.getEnclosedElements())
          .forEach(member -> classes.putIfAbsent(ClassName.get(member), member));
    }
    return classes.get(name);
  }

  /** Returns the shape of a type, given those of the type variables around it. */
  JsonShape shape(TypeMirror type, Map<Element, JsonShape> variables) {
    return switch (type.getKind()) {
      case ARRAY -> {
        TypeMirror component = ((ArrayType) type).getComponentType();
        yield array(component.toString(), element(component, variables));
      }
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) type).getExtendsBound();
        yield bound == null ? JsonShape.any() : element(bound, variables);
      }
      case TYPEVAR -> variables.getOrDefault(scope.types().asElement(type), JsonShape.any());
      case DECLARED -> declared(Scope.elementOf(type).orElseThrow(), arguments(type, variables));
      default ->
          type.getKind().isPrimitive() ? shape(scope.boxed(type), variables) : JsonShape.any();
    };
  }

  List<JsonShape> arguments(TypeMirror type, Map<Element, JsonShape> variables) {
    return Scope.arguments(type).stream().map(argument -> element(argument, variables)).toList();
  }

  private JsonShape element(TypeMirror type, Map<Element, JsonShape> variables) {
    JsonShape shape = shape(type, variables);
    return type.getAnnotationMirrors().stream()
            .anyMatch(mirror -> Mirror.nameOf(mirror).endsWith(".Nullable"))
        ? shape.orNull()
        : shape;
  }

  private static JsonShape array(String component, JsonShape items) {
    return switch (component) {
      case "byte" -> new JsonShape.Scalar("string", "byte");
      case "char" -> JsonShape.string();
      default -> new JsonShape.Sequence(items);
    };
  }

  JsonShape declared(TypeElement type, List<JsonShape> arguments) {
    String name = type.getQualifiedName().toString();
    Optional<JsonShape.Scalar> scalar = JsonScalars.of(name);
    if (scalar.isPresent()) {
      return scalar.get();
    } else if (name.startsWith("tools.jackson.")) {
      return JsonShape.any();
    } else if (name.startsWith("java.") && type.getKind() != ElementKind.ENUM) {
      return platform(type, name, arguments);
    }
    ClassName className = ClassName.get(type);
    classes.putIfAbsent(className, type);
    Reference reference = new Reference(className, arguments);
    return depth(reference) > MAX_DEPTH ? new Reference(className, List.of()) : reference;
  }

  private JsonShape platform(TypeElement type, String name, List<JsonShape> arguments) {
    JsonShape last = arguments.isEmpty() ? JsonShape.any() : arguments.get(arguments.size() - 1);
    TypeMirror erased = scope.types().erasure(type.asType());
    if (name.equals("java.util.Optional")) {
      return last.orNull();
    } else if (scope.types().isSubtype(erased, map)) {
      return new JsonShape.Dictionary(last);
    } else if (scope.types().isSubtype(erased, iterable)
        || name.equals("java.util.stream.Stream")) {
      return new JsonShape.Sequence(last);
    }
    return OPTIONAL_NUMBERS.getOrDefault(name, JsonShape.any());
  }

  private static int depth(JsonShape shape) {
    List<JsonShape> inner =
        shape instanceof Reference reference ? reference.arguments() : shape.parts();
    return inner.stream().mapToInt(part -> 1 + depth(part)).max().orElse(0);
  }
}
