package dev.waymark.spring.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.write.java.Sources;
import dev.waymark.spring.generated.SpringUrl.ListReader;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Value;
import dev.waymark.spring.processor.read.Hierarchy.Member;
import dev.waymark.spring.processor.read.Hierarchy.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads an object that Spring's data binder fills: by its constructor, and then its setters. */
record BeanReader(Access access, ValueReader values, boolean firstRound) {
  /** A graph of entities can lead a long way. */
  private static final int MAX_DEPTH = 3;

  private static final int MAX_PROPERTIES = 300;

  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "(java|javax|jakarta|kotlin|kotlinx|reactor|io\\.reactivex|org\\.springframework\\.(web|http|ui|validation|data|security|session|core|context|hateoas|messaging|mobile|util))\\..*");

  private static final Pattern ADDS_MEMBERS =
      Pattern.compile(
          "lombok\\.(Data|Value|Getter|Setter|\\w+Constructor|Builder|experimental\\.SuperBuilder)");

  /** What Spring writes: a parameter of the constructor, or a setter. */
  private record Slot(String name, TypeMirror type, List<Element> places, boolean constructed) {}

  /**
   * Returns nothing if the parameter is no bean. The properties with a taken key are left out, and
   * so are those with no getter, of which {@code unread} is told with their class.
   */
  Optional<Input.Bean> read(
      Parameter parameter, Set<String> taken, BiConsumer<TypeElement, String> unread) {
    boolean unbound =
        parameter
            .annotation(Merged.BIND + "ModelAttribute")
            .filter(found -> found.text("binding").equals("false"))
            .isPresent();
    Hierarchy.await(access.scope(), parameter.type(), parameter.places().get(0));
    return unbound || values.settings().isIgnored(Scope.nameOf(parameter.type()))
        ? Optional.empty()
        : bean(
            parameter.name(),
            ValueReader.unwrapped(parameter.type()),
            "",
            List.of(),
            taken,
            unread,
            new int[] {MAX_PROPERTIES});
  }

  private Optional<Input.Bean> bean(
      String name,
      TypeMirror type,
      String prefix,
      List<TypeElement> within,
      Set<String> taken,
      BiConsumer<TypeElement, String> unread,
      int[] budget) {
    TypeElement element = Scope.elementOf(type).orElse(null);
    if (element == null
        || (element.getKind() != ElementKind.CLASS && element.getKind() != ElementKind.RECORD)
        || FRAMEWORK.matcher(element.getQualifiedName()).matches()
        || !Hierarchy.isComplete(access.scope(), type)
        || values.isSimple(type)
        || values.isMap(type)
        || within.contains(element)
        || within.size() >= MAX_DEPTH
        || (!within.isEmpty()
            && (budget[0] <= 0 || element.getModifiers().contains(Modifier.ABSTRACT)))) {
      return Optional.empty();
    } else if (!values.isNameable(type)) {
      if (within.isEmpty()) {
        throw new UnlinkableException(
            "generated code cannot name the type of " + name,
            "Make " + element.getSimpleName() + " public, and fill in its type parameters");
      }
      return Optional.empty();
    }
    Hierarchy hierarchy = new Hierarchy(access.scope(), (DeclaredType) type);
    awaitLombok(hierarchy);
    List<Member> methods =
        hierarchy.methods().stream()
            .filter(method -> !method.element().getModifiers().contains(Modifier.STATIC))
            .filter(method -> hierarchy.inherits(method.element()))
            .toList();
    List<TypeElement> path = Stream.concat(within.stream(), Stream.of(element)).toList();
    List<Input.Property> properties = new ArrayList<>();
    for (Slot slot : slots(hierarchy, methods)) {
      Optional<Member> getter = getter(slot, methods, element);
      String key =
          prefix
              + Merged.find(slot.places, Merged.BIND + "BindParam")
                  .filter(found -> slot.constructed)
                  .map(found -> found.text("value"))
                  .orElse(slot.name);
      if (getter.isPresent() && !taken.contains(key)) {
        budget[0]--;
        List<Element> places = new ArrayList<>(slot.places);
        places.add(getter.get().element());
        fields(hierarchy)
            .filter(field -> field.getSimpleName().contentEquals(slot.name))
            .forEach(places::add);
        Scope.parts(slot.type)
            .forEach(part -> Hierarchy.await(access.scope(), part, places.get(0)));
        if (!Hierarchy.isComplete(access.scope(), slot.type)) {
          continue;
        }
        TypeMirror inner = ValueReader.unwrapped(slot.type);
        Input input =
            simple(slot, inner, key, places)
                .or(
                    () ->
                        values.settings().isConverted(Scope.nameOf(inner))
                            ? Optional.empty()
                            : bean(slot.name, inner, key + ".", path, taken, unread, budget)
                                .filter(nested -> nested.keys().findAny().isPresent()))
                .orElse(new Input.Unwritable(slot.name, key, ClassName.OBJECT));
        properties.add(
            new Input.Property(
                getter.get().name(),
                Scope.is(getter.get().type().getReturnType(), Optional.class),
                input));
      } else if (!taken.contains(key) && Scope.parts(slot.type).anyMatch(values::isSimple)) {
        unread.accept(element, slot.name);
      }
    }
    return Optional.of(
        new Input.Bean(name, TypeName.get(type).withoutAnnotations(), List.copyOf(properties)));
  }

  private Optional<Input> simple(Slot slot, TypeMirror type, String key, List<Element> places) {
    List<? extends TypeMirror> arguments = Scope.arguments(type);
    if (values.isMap(type)) {
      return Scope.nameOf(type).startsWith("java.util.")
              && arguments.size() == 2
              && Scope.is(arguments.get(0), String.class)
          ? values
              .read(arguments.get(1), places)
              .filter(value -> !value.isMany())
              .map(value -> new Input.Indexed(slot.name, key, value, TypeName.get(type)))
          : Optional.empty();
    }
    boolean indexable = type.getKind() == TypeKind.ARRAY || Scope.is(type, List.class);
    ListReader reader =
        !indexable
            ? ListReader.PARAMETER
            : slot.constructed ? ListReader.CONSTRUCTOR : ListReader.SETTER;
    boolean required =
        slot.constructed && type.getKind().isPrimitive() && type.getKind() != TypeKind.BOOLEAN;
    Optional<Value> value = values.read(type, places);
    return value.map(
        known -> new Input.Key(slot.name, key, known, required, Optional.empty(), reader));
  }

  private static List<Slot> slots(Hierarchy hierarchy, List<Member> methods) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    List<ExecutableElement> all =
        ElementFilter.constructorsIn(hierarchy.types().get(0).getEnclosedElements());
    List<ExecutableElement> open =
        all.stream().filter(one -> one.getModifiers().contains(Modifier.PUBLIC)).toList();
    List<ExecutableElement> choice = open.isEmpty() ? all : open;
    List<? extends Element> components = Scope.componentsOf(hierarchy.types().get(0));
    if (choice.size() > 1 && !components.isEmpty()) {
      choice =
          all.stream().filter(one -> names(one.getParameters()).equals(names(components))).toList();
    }
    if (choice.size() == 1) {
      for (Parameter parameter : new Member(choice, hierarchy.typeOf(choice.get(0))).parameters()) {
        slots.put(
            parameter.name(),
            new Slot(parameter.name(), parameter.type(), parameter.places(), true));
      }
    }
    List<Slot> setters = new ArrayList<>();
    for (Member method : methods) {
      if (method.name().matches("set\\p{javaUpperCase}.*")
          && method.parameters().size() == 1
          && method.element().getModifiers().contains(Modifier.PUBLIC)) {
        String name = method.name().substring(3);
        boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
        Parameter parameter = method.parameters().get(0);
        setters.add(
            new Slot(
                acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1),
                parameter.type(),
                List.of(method.element(), parameter.places().get(0)),
                false));
      }
    }
    // Compilers and Lombok list methods in orders of their own, and fields as they are written.
    List<String> fields = names(fields(hierarchy).toList());
    setters.sort(
        Comparator.comparing(
                (Slot slot) ->
                    fields.contains(slot.name) ? fields.indexOf(slot.name) : fields.size())
            .thenComparing(Slot::name));
    return Stream.concat(
            slots.values().stream(),
            setters.stream().filter(setter -> !slots.containsKey(setter.name)))
        .toList();
  }

  private Optional<Member> getter(Slot slot, List<Member> methods, TypeElement owner) {
    String capitalized = Sources.capitalized(slot.name);
    List<String> names =
        List.of(
            "get" + capitalized,
            "is" + capitalized,
            slot.constructed || owner.getKind() == ElementKind.RECORD ? slot.name : "");
    return methods.stream()
        .filter(
            method ->
                names.contains(method.name())
                    && method.parameters().isEmpty()
                    && access.canCall(method.element()))
        .filter(method -> gives(method.type().getReturnType(), slot))
        .findFirst();
  }

  /** An immutable class may return as an {@code Optional} what its constructor takes as it is. */
  private boolean gives(TypeMirror result, Slot slot) {
    Scope scope = access.scope();
    TypeMirror value =
        slot.constructed && !Scope.is(slot.type, Optional.class)
            ? ValueReader.unwrapped(result)
            : result;
    return scope.types().isSameType(scope.boxed(value), scope.boxed(slot.type))
        && (value.getKind().isPrimitive() || !slot.type.getKind().isPrimitive());
  }

  /** Lombok may have its turn after this processor, and then forces another round. */
  private void awaitLombok(Hierarchy hierarchy) {
    if (firstRound
        && Stream.concat(hierarchy.types().stream(), fields(hierarchy))
            .filter(access.scope()::isSource)
            .flatMap(element -> element.getAnnotationMirrors().stream())
            .anyMatch(mirror -> ADDS_MEMBERS.matcher(Mirror.nameOf(mirror)).matches())) {
      throw new NotYetException();
    }
  }

  private static Stream<VariableElement> fields(Hierarchy hierarchy) {
    return hierarchy.types().stream()
        .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream());
  }

  private static List<String> names(List<? extends Element> elements) {
    return elements.stream().map(element -> element.getSimpleName().toString()).toList();
  }
}
