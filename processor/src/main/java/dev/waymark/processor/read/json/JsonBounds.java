package dev.waymark.processor.read.json;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Size;
import dev.waymark.http.Patch;
import dev.waymark.processor.model.NumberRange;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.states.RangeReader;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/**
 * Reports the bounds of a class that is no state where reading it from JSON would not enforce them.
 * Only the mapper knows which constructor it calls, so the bounds of parameters are left to it.
 */
public final class JsonBounds {
  public static final List<Class<? extends Annotation>> ALL =
      List.of(Range.class, Length.class, Size.class);

  public static final String ON_A_METHOD =
      "a factory or a setter takes no bounds, so the bound belongs on the field";
  private static final String IN_A_BUILDER =
      "a builder takes no bounds, so the bound belongs in the class that it builds";

  private final Scope scope;
  private final TypeElement type;
  private final List<TypeElement> apps;
  private final boolean wrapper;

  private JsonBounds(Scope scope, TypeElement type, List<TypeElement> apps) {
    this.apps = apps;
    this.scope = scope;
    this.type = type;
    this.wrapper = Scope.componentsOf(type).size() == 1;
  }

  /** {@code apps} are the applications that are being compiled with the class. */
  public static void check(Scope scope, TypeElement type, List<TypeElement> apps) {
    JsonBounds bounds = new JsonBounds(scope, type, apps);
    List<Mirror> sound =
        bounds
            .variables()
            .flatMap(
                variable ->
                    bounds.boundsOf(variable).stream()
                        .filter(bound -> bounds.check(variable, bound)))
            .toList();
    // A record of one component may be a value in a URL, and a library's class is for others.
    boolean library = apps.isEmpty() && Access.isPublic(type);
    if (!sound.isEmpty() && !bounds.wrapper && !library && !bounds.isBody()) {
      scope
          .problems()
          .warn(
              sound.get(0).origin(),
              WarningCode.UNENFORCED_BOUND,
              sound.get(0).simpleName(),
              type.getSimpleName());
    }
  }

  private Stream<VariableElement> variables() {
    List<? extends Element> members = type.getEnclosedElements();
    return Stream.concat(
        ElementFilter.fieldsIn(members).stream(),
        ElementFilter.constructorsIn(members).stream()
            .<VariableElement>flatMap(constructor -> constructor.getParameters().stream()));
  }

  /** Returns the bounds of a variable, without the copies of those that are checked elsewhere. */
  private List<Mirror> boundsOf(VariableElement variable) {
    return ALL.stream()
        .filter(
            kind ->
                variable.getAnnotationMirrors().stream()
                    .filter(bound -> Mirror.nameOf(bound).equals(kind.getName()))
                    .anyMatch(bound -> !isCopy(variable, bound)))
        .flatMap(kind -> Mirror.find(variable, kind).stream())
        .toList();
  }

  private boolean isCopy(VariableElement variable, AnnotationMirror bound) {
    return !variable.getKind().isField() && Repeats.ofProperty(type, variable, bound);
  }

  private Optional<String> whyLost(VariableElement variable, Mirror bound) {
    return (wrapper && variable.getKind().isField()
            ? Optional.<String>empty()
            : whyUnread(variable))
        .or(() -> whyUnfit(variable.asType(), bound));
  }

  private boolean check(VariableElement variable, Mirror bound) {
    Optional<String> fault = whyLost(variable, bound);
    if (fault.isPresent()) {
      if (isError(variable, bound)) {
        scope.misplaced(bound, fault.get());
      } else if (!wrapper || isBody()) {
        scope.ignored(bound, fault.get());
      }
      return false;
    }
    // For a wrapper in a URL, the reader of that value says the same.
    return (wrapper && !isBody()) || hasRoom(bound, isError(variable, bound));
  }

  /** Bounds in the other places compiled with the release, and so get a warning. */
  private boolean isError(VariableElement variable, Mirror bound) {
    return variable.getKind().isField()
        && !type.getKind().isInterface()
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && (!wrapper || bound.simpleName().equals("Size"));
  }

  private boolean isBody() {
    return BodyTypes.includes(scope, type, apps);
  }

  private Optional<String> whyUnread(VariableElement variable) {
    JacksonAnnotations ofClass = new JacksonAnnotations(List.of(type));
    if (type.getKind() == ElementKind.ENUM || variable.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("no request sets it");
    } else if (variable.getEnclosingElement() instanceof ExecutableElement) {
      return Optional.empty();
    } else if (type.getKind() == ElementKind.CLASS && JsonCreators.isBuilder(scope, type)) {
      return Optional.of(IN_A_BUILDER);
    }
    String name = variable.getSimpleName().toString();
    List<Element> places =
        JsonMember.of(List.of(type)).stream()
            .filter(member -> member.javaName.equals(name))
            .flatMap(member -> member.places().stream())
            .toList();
    JacksonAnnotations own = new JacksonAnnotations(places);
    // A hidden field with no accessor of its name may be set through a property of another name.
    boolean property =
        places.size() > 1
            || variable.getModifiers().contains(Modifier.PUBLIC)
            || own.has("JsonProperty");
    return (own.has("JsonIgnore") && !own.has("JsonProperty"))
            || own.text("JsonProperty", "access").equals("READ_ONLY")
            || (property && isLeftOut(name, own, ofClass))
            || (ofClass.texts("JsonIgnoreProperties", "value").contains(name)
                && !ofClass.text("JsonIgnoreProperties", "allowSetters").equals("true"))
        ? Optional.of("no request sets it, since Jackson is told to ignore it")
        : Optional.empty();
  }

  /** The mapper may have a naming strategy, so names are compared by their letters and digits. */
  private static boolean isLeftOut(
      String name, JacksonAnnotations own, JacksonAnnotations ofClass) {
    List<String> included = ofClass.texts("JsonIncludeProperties", "value");
    List<String> names =
        Stream.of(
                name,
                own.text("JsonProperty", "value"),
                own.text("JsonSetter", "value"),
                own.text("JsonGetter", "value"))
            .map(JsonBounds::letters)
            .toList();
    return !included.isEmpty()
        && !ofClass.has("JsonNaming")
        && !own.has("JsonAnySetter")
        && included.stream().map(JsonBounds::letters).noneMatch(names::contains);
  }

  private static String letters(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  private Optional<String> whyUnfit(TypeMirror declared, Mirror bound) {
    Scope.requireResolved(declared, bound.origin());
    TypeMirror whole = unwrapped(declared, new HashSet<>());
    TypeMirror leaf = whole;
    for (Set<String> seen = new HashSet<>();
        content(leaf).isPresent() && seen.add(Scope.show(leaf)) && seen.size() < 32; ) {
      leaf = unwrapped(content(leaf).orElseThrow(), new HashSet<>());
    }
    return Optional.ofNullable(
        switch (bound.simpleName()) {
          case "Range" -> isNumber(leaf) ? null : "it limits a number, as @Length limits a string";
          case "Length" ->
              Scope.is(leaf, String.class) ? null : "it limits a string, as @Size limits a list";
          default ->
              content(whole).isPresent()
                  ? null
                  : "it limits a List, Set, Map or array, as @Length limits a string";
        });
  }

  /** Returns what an optional, a patch, or a record that is written as its one component holds. */
  private TypeMirror unwrapped(TypeMirror type, Set<TypeElement> seen) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return unwrapped(wildcard.getExtendsBound(), seen);
    } else if ((Scope.is(type, Optional.class) || Scope.is(type, Patch.class))
        && !Scope.arguments(type).isEmpty()) {
      return unwrapped(Scope.arguments(type).get(0), seen);
    }
    return Scope.elementOf(type)
        .filter(record -> Scope.componentsOf(record).size() == 1 && seen.add(record))
        .filter(record -> new JacksonAnnotations(record.getEnclosedElements()).has("JsonValue"))
        .map(record -> unwrapped(Scope.componentsOf(record).get(0).asType(), seen))
        .orElse(type);
  }

  /** An array of bytes or characters is a string in JSON. */
  private Optional<TypeMirror> content(TypeMirror container) {
    if (container instanceof ArrayType array) {
      return Optional.of(array.getComponentType())
          .filter(each -> each.getKind() != TypeKind.BYTE && each.getKind() != TypeKind.CHAR);
    }
    return scope
        .asSupertype(container, Collection.class)
        .or(() -> scope.asSupertype(container, Map.class))
        .map(Scope::arguments)
        .map(each -> each.isEmpty() ? scope.typeOf(Object.class) : each.get(each.size() - 1));
  }

  private boolean isNumber(TypeMirror leaf) {
    TypeMirror boxed = scope.boxed(leaf);
    return Stream.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class)
            .anyMatch(optional -> Scope.is(boxed, optional))
        || (Scope.nameOf(boxed).startsWith("java.")
            && scope.asSupertype(boxed, Number.class).isPresent());
  }

  private boolean hasRoom(Mirror bound, boolean error) {
    NumberRange range =
        bound.simpleName().equals("Range")
            ? RangeReader.read(scope, List.of(bound))
            : new NumberRange(side(bound, "min"), side(bound, "max"));
    if (range.min().isEmpty()
        || range.max().isEmpty()
        || range.min().get().compareTo(range.max().get()) <= 0) {
      return true;
    }
    String reason = "no value lies between " + range.min().get() + " and " + range.max().get();
    if (error) {
      scope.problems().add(bound.origin(), ErrorCode.INVALID_BOUNDS, reason);
    } else {
      scope.ignored(bound, reason + ", so it only refuses");
    }
    return false;
  }

  private static Optional<BigDecimal> side(Mirror bound, String name) {
    return Optional.of(BigDecimal.valueOf(bound.get(name, Integer.class).value()));
  }
}
