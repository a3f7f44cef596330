package dev.waymark.processor.read.json;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.waymark.annotation.Body;
import dev.waymark.http.Patch;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.JsonTypes.Use;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Works out the JSON of the types that handlers take and return. It reports no error, and only
 * warns: what it cannot know is {@link JsonShape.Any}, which is true of every value.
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

  final NoteReader notes;
  final OlderJackson olderJackson;
  final UnlistedSubtypes unlisted;

  /** The {@code @JsonView} of the shapes that are being read. */
  private Optional<ClassName> view = Optional.empty();

  private JsonReader(Scope scope) {
    this.scope = scope;
    this.iterable = scope.typeOf(Iterable.class);
    this.map = scope.typeOf(Map.class);
    this.notes = new NoteReader(scope);
    this.olderJackson = new OlderJackson(scope);
    this.unlisted = new UnlistedSubtypes(scope);
  }

  public static JsonTypes read(Scope scope, AppModel app, ApiNotes notes) {
    Stream<Note> all =
        Stream.concat(
                notes.ofDeclarations().values().stream(),
                app.routes()
                    .map(notes::of)
                    .flatMap(
                        route ->
                            Stream.concat(
                                Stream.of(route.type(), route.method()),
                                route.parameters().values().stream())))
            .flatMap(List::stream);
    Stream<Use> errors = app.errors().format().map(format -> Use.of(format.body())).stream();
    return read(
        scope,
        app.routes().map(ServedRoute::route).toList(),
        Stream.concat(errors, all.flatMap(JsonReader::namedIn)));
  }

  /** Reads the JSON of some routes, and of the {@code other} types. */
  public static JsonTypes read(Scope scope, List<RouteModel> routes, Stream<Use> other) {
    JsonReader reader = new JsonReader(scope);
    Map<Use, JsonShape> bodies = new LinkedHashMap<>();
    routes.forEach(reader::checkSignature);
    List<Use> others = other.toList();
    Stream.concat(
            routes.stream().flatMap(route -> Stream.concat(requests(route), answers(route))),
            others.stream())
        .forEach(use -> bodies.computeIfAbsent(use, reader::shape));

    // A queue, since a chain of classes may be longer than the stack is deep.
    Map<Reference, JsonTypes.Definition> definitions = new LinkedHashMap<>();
    Deque<JsonShape> open = new ArrayDeque<>(bodies.values());
    while (!open.isEmpty()) {
      JsonShape shape = open.remove();
      open.addAll(shape.parts());
      if (shape instanceof Reference reference && !definitions.containsKey(reference)) {
        TypeElement type = requireNonNull(reader.classes.get(reference.type()));
        reader.view = reference.view();
        JsonTypes.Definition definition =
            new JsonClass(scope, reader, type, reference.arguments()).define();
        definitions.put(reference, definition);
        open.add(definition.shape());
        notesOf(definition)
            .flatMap(JsonReader::namedIn)
            .forEach(use -> open.add(bodies.computeIfAbsent(use, reader::shape)));
      }
    }
    reader.unlisted.settle(
        definitions,
        routes.stream().flatMap(JsonReader::requests).map(reader::shape),
        Stream.concat(routes.stream().flatMap(JsonReader::answers), others.stream())
            .map(reader::shape));
    return new JsonTypes(bodies, definitions);
  }

  private static Stream<Use> requests(RouteModel route) {
    return route.parameters(FromBody.class).stream()
        .filter(body -> body.format() == FromBody.Format.JSON)
        .map(FromBody::content);
  }

  private static Stream<Use> answers(RouteModel route) {
    return route.result().jsonTypes().map(route::answering);
  }

  private void checkSignature(RouteModel route) {
    ExecutableElement handler = (ExecutableElement) route.name().origin().element();
    olderJackson.check(handler.getReturnType(), handler);
    handler.getParameters().stream()
        .filter(parameter -> Mirror.isOn(parameter, Body.class))
        .forEach(body -> olderJackson.check(body.asType(), body));
  }

  /** Returns the classes that swagger's {@code implementation} names. */
  private static Stream<Use> namedIn(Note note) {
    return Stream.concat(
        note.all("implementation", TypeName.class).stream().map(Use::of),
        note.values().keySet().stream()
            .flatMap(element -> note.all(element, Note.class).stream())
            .flatMap(JsonReader::namedIn));
  }

  private static Stream<Note> notesOf(JsonTypes.Definition definition) {
    return Stream.concat(
        definition.notes().stream(),
        definition.shape() instanceof JsonShape.Struct struct
            ? struct.properties().stream().flatMap(property -> property.notes().stream())
            : Stream.empty());
  }

  /** Whether a property with these annotations is in the view. One that names none is in none. */
  boolean isInView(JacksonAnnotations annotations) {
    if (view.isEmpty()) {
      return true;
    }
    TypeElement active = find(view.get());
    return active != null
        && JsonViews.of(annotations).stream()
            .map(own -> scope.types().erasure(own.asType()))
            .anyMatch(own -> scope.types().isSubtype(scope.types().erasure(active.asType()), own));
  }

  private JsonShape shape(Use use) {
    view = use.view();
    AtomicInteger part = new AtomicInteger();
    return shape(use.type(), () -> use.nullable().contains(part.getAndIncrement()));
  }

  private JsonShape shape(TypeName type, BooleanSupplier nextIsNullable) {
    if (type instanceof WildcardTypeName wildcard) {
      return shape(wildcard.upperBounds().get(0), nextIsNullable);
    }
    boolean nullable = nextIsNullable.getAsBoolean();
    JsonShape shape;
    if (type instanceof ArrayTypeName array) {
      shape = array(array.componentType().toString(), shape(array.componentType(), nextIsNullable));
    } else if (type instanceof ParameterizedTypeName generic) {
      shape =
          named(
              generic.rawType(),
              generic.typeArguments().stream().map(each -> shape(each, nextIsNullable)).toList());
    } else {
      shape = type.box() instanceof ClassName name ? named(name, List.of()) : JsonShape.any();
    }
    return nullable ? shape.orNull() : shape;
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
    return NullableParts.isMarked(type) ? shape.orNull() : shape;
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
    } else if (name.startsWith("tools.jackson.") || OlderJackson.owns(name)) {
      return JsonShape.any();
    } else if (name.equals(Patch.class.getName())) {
      return arguments.isEmpty() ? JsonShape.any() : arguments.get(0).orNull();
    } else if (name.startsWith("java.") && type.getKind() != ElementKind.ENUM) {
      return platform(type, name, arguments);
    }
    ClassName className = ClassName.get(type);
    classes.putIfAbsent(className, type);
    Optional<ClassName> own = view.filter(unused -> type.getKind() != ElementKind.ENUM);
    Reference reference = new Reference(className, arguments, own);
    return depth(reference) > MAX_DEPTH ? new Reference(className, List.of(), own) : reference;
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
