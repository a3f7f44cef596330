package dev.waymark.processor.read.compiler;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of one annotated type share: the compiler's utilities and the list of errors.
 */
public final class Scope {
  private static final Fact<Class<?>, TypeMirror> CLASS = new Fact<>();
  private static final Fact<TypeElement, List<DeclaredType>> HIERARCHY = new Fact<>();

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Types types;
  private final Problems problems;
  private final boolean firstRound;
  private final Set<String> sources;
  private final Map<TypeElement, StateModel> states = new HashMap<>();

  private final List<TypeElement> openStates = new ArrayList<>();

  /** What the jobs of this round have read, by its kind. Elements are good for one round only. */
  private final Map<Fact<?, ?>, Map<Object, Object>> facts;

  /**
   * Starts with no errors.
   *
   * @param sources the qualified names of the top-level types that are being compiled
   */
  public Scope(
      ProcessingEnvironment environment,
      Set<String> sources,
      boolean firstRound,
      Problems problems) {
    this(environment, sources, firstRound, problems, new HashMap<>());
  }

  private Scope(
      ProcessingEnvironment environment,
      Set<String> sources,
      boolean firstRound,
      Problems problems,
      Map<Fact<?, ?>, Map<Object, Object>> facts) {
    this.facts = facts;
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sources = sources;
    this.firstRound = firstRound;
    this.problems = problems;
  }

  /** Returns the scope of another job of this round: it has the facts, and no errors. */
  public Scope forNextJob() {
    return new Scope(environment, sources, firstRound, new Problems(), facts);
  }

  /** Reads a fact, unless a job of this round has. The reader must report no problem. */
  public <K, V> V once(Fact<K, V> fact, K key, Supplier<V> reader) {
    Map<K, V> known = known(fact);
    V value = known.get(key);
    if (value == null) {
      value = reader.get();
      known.put(key, value);
    }
    return value;
  }

  /**
   * As {@link #once}, for a reader that may report. A job that has found a problem keeps nothing,
   * so each job that depends on a mistake meets it.
   */
  public <K, V> V onceIfSound(Fact<K, V> fact, K key, Supplier<V> reader) {
    boolean kept = known(fact).containsKey(key);
    V value = once(fact, key, reader);
    if (!kept && !problems.isEmpty()) {
      known(fact).remove(key);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // Each map has only the keys and values of its fact.
  private <K, V> Map<K, V> known(Fact<K, V> fact) {
    return (Map<K, V>) facts.computeIfAbsent(fact, unused -> new HashMap<>());
  }

  ProcessingEnvironment environment() {
    return environment;
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  public Problems problems() {
    return problems;
  }

  boolean firstRound() {
    return firstRound;
  }

  /** Returns the states that have been read, for the next reader to take or add to. */
  public Map<TypeElement, StateModel> states() {
    return states;
  }

  /** Returns the states that are being read, outermost first. */
  public List<TypeElement> openStates() {
    return openStates;
  }

  /** Returns the top-level types that are being compiled. */
  public Stream<TypeElement> sourceTypes() {
    return sources.stream().map(elements::getTypeElement).filter(Objects::nonNull);
  }

  /** Whether the element comes from source, and not from a class file. */
  public boolean isSource(Element element) {
    TypeElement outermost = null;
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      outermost = e instanceof TypeElement type ? type : outermost;
    }
    return outermost != null && sources.contains(outermost.getQualifiedName().toString());
  }

  /** Adds an error, and returns the nothing that could be read. */
  public <T> Optional<T> fail(Origin origin, ErrorCode code, Object... details) {
    problems.add(origin, code, details);
    return Optional.empty();
  }

  public void misplaced(Mirror annotation, String reason) {
    problems.add(
        annotation.origin(), ErrorCode.MISPLACED_ANNOTATION, annotation.simpleName(), reason);
  }

  /** As {@link #misplaced}, for a place where a release took the annotation with no word. */
  public void ignored(Mirror annotation, String reason) {
    problems.warn(
        annotation.origin(), WarningCode.IGNORED_ANNOTATION, annotation.simpleName(), reason);
  }

  public String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  public static Optional<TypeElement> elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
        : Optional.empty();
  }

  /** Returns the qualified name of a class, with no type arguments; "" for any other type. */
  public static String nameOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString()
        : "";
  }

  public static boolean is(TypeMirror type, Class<?> expected) {
    return nameOf(type).equals(expected.getCanonicalName());
  }

  /** Returns a type as a message shows it. */
  public static String show(TypeMirror type) {
    TypeName name = TypeName.get(type).withoutAnnotations();
    return name instanceof ClassName plain ? plain.canonicalName() : name.toString();
  }

  public static List<? extends TypeMirror> arguments(TypeMirror type) {
    return type instanceof DeclaredType declared ? declared.getTypeArguments() : List.of();
  }

  public TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  public TypeMirror typeOf(Class<?> type) {
    return once(
        CLASS,
        type,
        () -> types.erasure(elements.getTypeElement(type.getCanonicalName()).asType()));
  }

  /** Returns the components of a record. Eclipse 3.36 to 3.40 throws if asked of another type. */
  public static List<? extends RecordComponentElement> componentsOf(TypeElement type) {
    return type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
  }

  /** Returns the direct subtypes of a sealed type; none for any other. */
  public static List<TypeElement> permittedBy(TypeElement type) {
    if (!type.getModifiers().contains(Modifier.SEALED) || type.getKind() == ElementKind.ENUM) {
      return List.of();
    }
    type.getPermittedSubclasses().forEach(subtype -> requireResolved(subtype, Origin.of(type)));
    return type.getPermittedSubclasses().stream()
        .flatMap(subtype -> elementOf(subtype).stream())
        .sorted(Comparator.comparing(subtype -> subtype.getQualifiedName().toString()))
        .toList();
  }

  /** Returns what a type names after {@code extends} and {@code implements}. */
  public static List<TypeMirror> parentsOf(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>();
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      parents.add(type.getSuperclass());
    }
    parents.addAll(type.getInterfaces());
    return parents;
  }

  /** Returns a type and all that it extends or implements, each after its own supertypes. */
  public List<DeclaredType> hierarchy(TypeMirror type) {
    DeclaredType declared = (DeclaredType) type;
    TypeElement element = (TypeElement) declared.asElement();
    boolean plain =
        element.getTypeParameters().isEmpty()
            && declared.getEnclosingType().getKind() == TypeKind.NONE;
    return plain
        ? once(HIERARCHY, element, () -> collect((DeclaredType) element.asType()))
        : collect(declared);
  }

  private List<DeclaredType> collect(DeclaredType type) {
    Map<Element, DeclaredType> found = new LinkedHashMap<>();
    collect(type, found);
    return List.copyOf(found.values());
  }

  private void collect(DeclaredType type, Map<Element, DeclaredType> found) {
    TypeElement element = (TypeElement) type.asElement();
    parentsOf(element).forEach(parent -> requireResolved(parent, Origin.of(element)));
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (parent instanceof DeclaredType declared && !found.containsKey(declared.asElement())) {
        collect(declared, found);
      }
    }
    found.put(element, type);
  }

  /** Returns the generic supertype of this class, with the arguments that the type gives it. */
  public Optional<DeclaredType> asSupertype(TypeMirror type, Class<?> supertype) {
    return type.getKind() == TypeKind.DECLARED
        ? hierarchy(type).stream().filter(parent -> is(parent, supertype)).findFirst()
        : Optional.empty();
  }

  /** Returns a type and each type that is written inside it. */
  public static Stream<TypeMirror> parts(TypeMirror type) {
    return partsOf(type).stream();
  }

  /** As {@link #parts}, for a loop. */
  public static List<TypeMirror> partsOf(TypeMirror type) {
    List<TypeMirror> parts = new ArrayList<>();
    addParts(type, parts);
    return parts;
  }

  /** Returns each class that is written in a type, once. */
  public static List<TypeElement> classesIn(TypeMirror type) {
    List<TypeElement> classes = new ArrayList<>();
    for (TypeMirror part : partsOf(type)) {
      TypeElement element = elementOf(part).orElse(null);
      if (element != null && !classes.contains(element)) {
        classes.add(element);
      }
    }
    return classes;
  }

  private static void addParts(@Nullable TypeMirror type, List<TypeMirror> parts) {
    if (type == null) {
      return;
    }
    parts.add(type);
    TypeKind kind = type.getKind();
    if (kind == TypeKind.DECLARED) {
      for (TypeMirror argument : arguments(type)) {
        addParts(argument, parts);
      }
    } else if (kind == TypeKind.ARRAY) {
      addParts(((ArrayType) type).getComponentType(), parts);
    } else if (kind == TypeKind.WILDCARD) {
      addParts(((WildcardType) type).getExtendsBound(), parts);
      addParts(((WildcardType) type).getSuperBound(), parts);
    }
  }

  public static void requireResolved(TypeMirror type, Origin origin) {
    for (TypeMirror part : partsOf(type)) {
      if (part.getKind() == TypeKind.ERROR) {
        throw new UnresolvedException(origin, "the type " + part);
      }
    }
  }
}
