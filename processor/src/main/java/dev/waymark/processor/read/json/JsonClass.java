package dev.waymark.processor.read.json;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Property;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.uri.UriReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Decides what Jackson makes of one class: a scalar, a container, a union or an object. */
final class JsonClass {
  private final Scope scope;
  private final JsonReader reader;
  private final TypeElement type;

  /** The class and its supertypes, nearest first. */
  private final List<TypeElement> lineage = new ArrayList<>();

  /** The shape of each of their type parameters. */
  private final Map<Element, JsonShape> variables = new HashMap<>();

  private final JacksonAnnotations annotations;

  JsonClass(Scope scope, JsonReader reader, TypeElement type, List<JsonShape> arguments) {
    this.scope = scope;
    this.reader = reader;
    this.type = type;
    climb(type, arguments);
    this.annotations = new JacksonAnnotations(lineage);
  }

  private void climb(TypeElement each, List<JsonShape> arguments) {
    if (lineage.contains(each)) {
      return;
    }
    lineage.add(each);
    for (int i = 0; i < Math.min(arguments.size(), each.getTypeParameters().size()); i++) {
      variables.put(each.getTypeParameters().get(i), arguments.get(i));
    }
    Stream.concat(Stream.of(each.getSuperclass()), each.getInterfaces().stream())
        .forEach(
            parent ->
                Scope.elementOf(parent)
                    .ifPresent(element -> climb(element, reader.arguments(parent, variables))));
  }

  JsonTypes.Definition define() {
    String doc = Objects.toString(scope.elements().getDocComment(type), "");
    lineage.forEach(reader.olderJackson::check);
    return new JsonTypes.Definition(
        shape(Javadoc.parse(doc)), doc, scope.elements().isDeprecated(type), notes());
  }

  /** A class that is written as one of its members has that member's bounds. */
  private List<Note> notes() {
    Stream<Element> value =
        JsonMember.of(lineage).stream()
            .map(JsonMember::places)
            .filter(places -> new JacksonAnnotations(places).has("JsonValue"))
            .flatMap(List::stream);
    return Stream.concat(
            reader.notes.of(List.of(type)).stream()
                .filter(note -> note.type().startsWith(Note.SWAGGER)),
            reader.notes.of(value.toList()).stream())
        .toList();
  }

  private JsonShape shape(Javadoc doc) {
    String format = annotations.text("JsonFormat", "shape");
    if (JsonProperties.isCustom(annotations)) {
      return JsonShape.any();
    } else if (ancestor(UriReference.class).isPresent()) {
      return JsonShape.string();
    }
    Optional<Element> value =
        lineage.stream()
            .<Element>flatMap(each -> each.getEnclosedElements().stream())
            .filter(member -> new JacksonAnnotations(List.of(member)).has("JsonValue"))
            .findFirst();
    if (value.isPresent()) {
      JsonShape shape = reader.shape(JsonMember.typeOf(value.get()), variables);
      // Two classes that are written as each other would be a definition with no content.
      return shape instanceof Reference ? JsonShape.any() : shape;
    } else if (type.getKind() == ElementKind.ENUM) {
      return enumeration(format);
    } else if (!Set.of("", "OBJECT", "ANY").contains(format)
        || ancestor(Number.class).isPresent()) {
      return JsonShape.any();
    }
    return ancestor(Map.class)
        .or(() -> ancestor(Collection.class))
        .map(this::container)
        .orElseGet(() -> object(doc));
  }

  private Optional<TypeElement> ancestor(Class<?> wanted) {
    return lineage.stream().filter(each -> Scope.is(each.asType(), wanted)).findFirst();
  }

  private JsonShape container(TypeElement generic) {
    return reader.shape(generic.asType(), variables);
  }

  /** Jackson writes a constant as its {@code toString()}, which only running it would tell. */
  private JsonShape enumeration(String format) {
    if (format.startsWith("NUMBER")) {
      return new JsonShape.Scalar("integer", "int32");
    } else if (!format.isEmpty() && !format.equals("STRING")) {
      return JsonShape.any();
    }
    boolean ownText =
        annotations.has("EnumNaming")
            || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(method -> method.getSimpleName().contentEquals("toString"));
    List<String> names = new ArrayList<>();
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() == ElementKind.ENUM_CONSTANT) {
        String given = new JacksonAnnotations(List.of(constant)).text("JsonProperty", "value");
        if (given.isEmpty() && ownText) {
          return JsonShape.string();
        }
        names.add(given.isEmpty() ? constant.getSimpleName().toString() : given);
      }
    }
    return names.isEmpty()
        ? JsonShape.string()
        : new JsonShape.Choice(names.stream().distinct().toList());
  }

  private JsonShape object(Javadoc doc) {
    String use = annotations.text("JsonTypeInfo", "use");
    String include = annotations.text("JsonTypeInfo", "include");
    boolean typed = !Set.of("", "NONE", "DEDUCTION").contains(use);
    if (typed && include.startsWith("WRAPPER")) {
      return JsonShape.any();
    }
    boolean tagged =
        typed && use.endsWith("NAME") && (include.isEmpty() || include.equals("PROPERTY"));
    String property = annotations.text("JsonTypeInfo", "property");
    String discriminator = !tagged ? "" : property.isEmpty() ? "@type" : property;

    List<TypeElement> subtypes = concreteSubtypes(type, true, new HashSet<>());
    if ((use.endsWith("NAME") || use.equals("DEDUCTION")) && !subtypes.isEmpty()) {
      List<TypeElement> readable = concreteSubtypes(type, false, new HashSet<>());
      reader.unlisted.add(
          type,
          subtypes.stream().filter(each -> !readable.contains(each)).map(ClassName::get).toList());
    }
    Map<String, Reference> options = new LinkedHashMap<>();
    for (TypeElement subtype : subtypes) {
      if (reader.declared(subtype, List.of()) instanceof Reference reference) {
        options.put(tagged ? typeName(subtype) : subtype.getQualifiedName().toString(), reference);
      }
    }
    if (isAbstract(type) && !options.isEmpty()) {
      return new JsonShape.Union(discriminator, options);
    }

    JsonShape.Struct struct =
        new JsonProperties(scope, reader, variables, annotations, doc).read(lineage);
    if (!tagged) {
      return struct;
    }
    // A class that can be extended stands for its subclasses too, which have other names.
    JsonShape name =
        type.getModifiers().contains(Modifier.FINAL)
            ? new JsonShape.Choice(List.of(typeName(type)))
            : JsonShape.string();
    return new JsonShape.Struct(
        Stream.concat(
                Stream.of(
                    new Property(
                        discriminator, name, true, JsonShape.Direction.BOTH, "", List.of())),
                struct.properties().stream().filter(each -> !each.name().equals(discriminator)))
            .toList(),
        struct.unwrapped());
  }

  private static boolean isAbstract(TypeElement type) {
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT);
  }

  /**
   * Returns nothing if some are unknown.
   *
   * @param unlisted whether a permitted class counts though a {@code @JsonSubTypes} leaves it out
   */
  private List<TypeElement> concreteSubtypes(
      TypeElement parent, boolean unlisted, Set<TypeElement> seen) {
    Set<TypeElement> named = listed(new JacksonAnnotations(List.of(parent))).keySet();
    List<TypeElement> found = new ArrayList<>();
    List<TypeElement> direct =
        Stream.concat(
                named.stream(),
                parent.getPermittedSubclasses().stream()
                    .filter(t -> unlisted || named.isEmpty())
                    .flatMap(t -> Scope.elementOf(t).stream()))
            .filter(seen::add)
            .toList();
    for (TypeElement subtype : direct) {
      List<TypeElement> below =
          isAbstract(subtype) ? concreteSubtypes(subtype, unlisted, seen) : List.of(subtype);
      if (below.isEmpty()) {
        return List.of();
      }
      found.addAll(below);
    }
    return found;
  }

  /** Returns the classes of {@code @JsonSubTypes}, each with its name or "". */
  private static Map<TypeElement, String> listed(JacksonAnnotations annotations) {
    Map<TypeElement, String> listed = new LinkedHashMap<>();
    for (Object entry : annotations.values("JsonSubTypes", "value")) {
      if (entry instanceof AnnotationMirror mirror) {
        String name =
            Stream.of("name", "names")
                .flatMap(element -> JacksonAnnotations.values(mirror, element).stream())
                .map(Object::toString)
                .findFirst()
                .orElse("");
        JacksonAnnotations.values(mirror, "value").stream()
            .filter(TypeMirror.class::isInstance)
            .flatMap(value -> Scope.elementOf((TypeMirror) value).stream())
            .forEach(subtype -> listed.put(subtype, name));
      }
    }
    return listed;
  }

  private String typeName(TypeElement subtype) {
    String binary = scope.elements().getBinaryName(subtype).toString();
    return Stream.concat(
            new JsonClass(scope, reader, subtype, List.of())
                .lineage.stream()
                    .map(
                        each ->
                            listed(new JacksonAnnotations(List.of(each)))
                                .getOrDefault(subtype, "")),
            Stream.of(new JacksonAnnotations(List.of(subtype)).text("JsonTypeName", "value")))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(
            annotations.text("JsonTypeInfo", "use").equals("SIMPLE_NAME")
                ? subtype.getSimpleName().toString()
                : binary.substring(binary.lastIndexOf('.') + 1));
  }
}
