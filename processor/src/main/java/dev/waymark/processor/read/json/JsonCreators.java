package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Kotlin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells how Jackson makes the objects of a class. */
public final class JsonCreators {
  static final String FOR_A_SUBCLASS = "Jackson does not call this constructor for a subclass";
  static final String ON_THE_FIELD = ", so the bound belongs on the field";

  private static final String KOTLIN_MODULE = "tools.jackson.module.kotlin.KotlinModule";

  /** Jackson calls a creator that takes just one of these, though it has no annotation. */
  private static final List<Class<?>> SCALARS =
      List.of(
          String.class,
          CharSequence.class,
          Integer.class,
          Long.class,
          Double.class,
          Boolean.class,
          BigInteger.class,
          BigDecimal.class);

  private final Scope scope;
  private final TypeElement type;

  JsonCreators(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
  }

  public static boolean isCreator(Element member) {
    return has(member, "JsonCreator") && !mode(member).equals("DISABLED");
  }

  /** Whether it is a parameter of a creator or a setter, to which Jackson passes a JSON value. */
  public static boolean takesJson(Element member) {
    return member.getEnclosingElement() instanceof ExecutableElement method
        && !has(member, "JacksonInject")
        && (isCreator(method)
            || has(member, "JsonProperty")
            || (method.getParameters().size() == 1
                && method.getSimpleName().toString().matches("set\\p{Lu}.*")));
  }

  /** Returns the classes that annotations tell Jackson to make in the place of a declared one. */
  public static Stream<TypeMirror> substitutesOn(Element element) {
    JacksonAnnotations own = new JacksonAnnotations(List.of(element));
    return Stream.concat(
            own.values("JsonSubTypes", "value").stream()
                .filter(AnnotationMirror.class::isInstance)
                .flatMap(
                    each -> JacksonAnnotations.values((AnnotationMirror) each, "value").stream()),
            Stream.of("as", "contentAs", "keyAs")
                .flatMap(way -> own.values("JsonDeserialize", way).stream()))
        .filter(TypeMirror.class::isInstance)
        .map(TypeMirror.class::cast);
  }

  /** Returns the builder of a class, and the superclasses that only the builder has. */
  public static Stream<TypeElement> builderClassesOf(TypeElement type) {
    return builderOf(type).stream()
        .flatMap(Repeats::withSuperclasses)
        .filter(each -> Repeats.withSuperclasses(type).noneMatch(each::equals));
  }

  private static Optional<TypeElement> builderOf(TypeElement type) {
    return new JacksonAnnotations(List.of(type))
        .values("JsonDeserialize", "builder").stream()
            .filter(TypeMirror.class::isInstance)
            .flatMap(builder -> Scope.elementOf((TypeMirror) builder).stream())
            .findFirst();
  }

  boolean isBuilder() {
    return sources().anyMatch(each -> builderOf(each).equals(Optional.of(type)));
  }

  /**
   * A bound on a parameter is checked only where Jackson reads the class as a bean and passes a
   * property to that parameter. So any other case has a reason, and so has a doubtful one.
   */
  Optional<String> whyUnchecked(ExecutableElement constructor, VariableElement parameter) {
    String reason;
    if (!isBean()) {
      reason = "Jackson reads this class in a way of its own";
    } else if (!takesProperties(constructor)) {
      reason =
          constructor.getParameters().size() == 1 && !namesProperties(constructor)
              ? "without @JsonProperty, Jackson does not call this constructor with a property for certain"
              : "Jackson does not call this constructor with properties";
    } else if (has(parameter, "JacksonInject") || has(parameter, "JsonIgnore")) {
      reason = "the parameter is injected or ignored";
    } else if (isExtended()) {
      reason = FOR_A_SUBCLASS;
    } else if (executables().anyMatch(other -> !other.equals(constructor) && takesValue(other))) {
      reason = "a request can have Jackson call another constructor or factory";
    } else if (needsKotlinModule(constructor)) {
      reason = "without its Kotlin module, Jackson may call the constructor of no parameters";
    } else {
      return Optional.empty();
    }
    return Optional.of(reason + ON_THE_FIELD);
  }

  private boolean isBean() {
    JacksonAnnotations own = new JacksonAnnotations(List.of(type));
    return Stream.of("builder", "as", "using", "converter")
            .allMatch(way -> own.text("JsonDeserialize", way).isEmpty())
        && Stream.of(Throwable.class, Map.class, Map.Entry.class, Collection.class)
            .allMatch(special -> scope.asSupertype(type.asType(), special).isEmpty());
  }

  private boolean takesProperties(ExecutableElement constructor) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    if (has(constructor, "JsonCreator")) {
      String mode = mode(constructor);
      return mode.equals("PROPERTIES")
          || (!mode.equals("DELEGATING")
              && !mode.equals("DISABLED")
              && (parameters.size() > 1 || namesProperties(constructor)));
    }
    List<? extends Element> members = type.getEnclosedElements();
    if (members.stream().anyMatch(JsonCreators::isCreator)) {
      return false;
    }
    List<ExecutableElement> all = ElementFilter.constructorsIn(members);
    if (all.stream().anyMatch(JsonCreators::namesProperties)) {
      // Of two such constructors, Jackson takes a record's canonical one.
      return namesProperties(constructor)
          && all.stream()
              .filter(other -> !other.equals(constructor) && namesProperties(other))
              .noneMatch(other -> isCanonical(other.getParameters()));
    }
    if (Mirror.isOn(type, "kotlin.Metadata")) {
      return !Kotlin.isSecondary(constructor);
    }
    return type.getKind() == ElementKind.RECORD
        ? isCanonical(parameters) && !new JacksonAnnotations(members).has("JsonValue")
        : all.size() == 1 && parameters.size() > 1;
  }

  private Stream<ExecutableElement> executables() {
    return type.getEnclosedElements().stream()
        .filter(ExecutableElement.class::isInstance)
        .map(ExecutableElement.class::cast);
  }

  /** Whether Jackson may call it for a body such as {@code 7}, beside the creator of properties. */
  private boolean takesValue(ExecutableElement creator) {
    List<? extends VariableElement> parameters = creator.getParameters();
    if (has(creator, "JsonCreator")) {
      return isCreator(creator) && !parameters.isEmpty();
    }
    Set<Modifier> modifiers = creator.getModifiers();
    boolean found =
        creator.getKind() == ElementKind.CONSTRUCTOR
            ? !modifiers.contains(Modifier.PRIVATE)
            : modifiers.containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
                && creator.getSimpleName().toString().matches("valueOf|fromString");
    return found
        && parameters.size() == 1
        && SCALARS.stream()
            .anyMatch(scalar -> Scope.is(scope.boxed(parameters.get(0).asType()), scalar));
  }

  /** Kotlin adds a constructor of no parameters to a class whose parameters all have defaults. */
  private boolean needsKotlinModule(ExecutableElement constructor) {
    return Mirror.isOn(type, "kotlin.Metadata")
        && !isCreator(constructor)
        && !namesProperties(constructor)
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(each -> each.getParameters().isEmpty())
        && scope.elements().getTypeElement(KOTLIN_MODULE) == null;
  }

  private boolean isCanonical(List<? extends VariableElement> parameters) {
    return erasures(parameters).equals(erasures(Scope.componentsOf(type)));
  }

  private List<String> erasures(List<? extends Element> variables) {
    return variables.stream()
        .map(each -> Scope.show(scope.types().erasure(each.asType())))
        .toList();
  }

  private boolean isExtended() {
    return sources()
        .anyMatch(each -> Scope.elementOf(each.getSuperclass()).equals(Optional.of(type)));
  }

  private Stream<TypeElement> sources() {
    return scope.sourceTypes().flatMap(BodyTypes::withNested);
  }

  private static boolean namesProperties(ExecutableElement constructor) {
    return new JacksonAnnotations(constructor.getParameters()).has("JsonProperty");
  }

  private static String mode(Element creator) {
    return new JacksonAnnotations(List.of(creator)).text("JsonCreator", "mode");
  }

  private static boolean has(Element element, String annotation) {
    return new JacksonAnnotations(List.of(element)).has(annotation);
  }
}
