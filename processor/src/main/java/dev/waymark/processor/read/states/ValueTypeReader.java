package dev.waymark.processor.read.states;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.annotation.DatePattern;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.UnixTime;
import dev.waymark.annotation.WireName;
import dev.waymark.annotation.WithCodec;
import dev.waymark.codec.Codec;
import dev.waymark.codec.EnumCodec;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.model.ValueType.Enumeration.Constant;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.Variable;
import dev.waymark.processor.report.ErrorCode;
import java.lang.annotation.Annotation;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides how the values of a type are spelled. */
public final class ValueTypeReader {
  private static final List<String> FACTORIES = List.of("parse", "of", "valueOf");
  private static final List<Class<? extends Annotation>> REFINEMENTS =
      List.of(Range.class, Length.class, DatePattern.class, UnixTime.class);

  private final Scope scope;
  private final Access access;
  private final Origin use;
  private final Set<TypeElement> unwrapped = new HashSet<>();

  private ValueTypeReader(Access access, Origin use) {
    this.scope = access.scope();
    this.access = access;
    this.use = use;
  }

  /** Reads a type under the annotations of the variable that has it, or has elements of it. */
  public static Optional<ValueType> read(Access access, TypeMirror type, Variable variable) {
    return new ValueTypeReader(access, variable.origin()).read(type, variable, true);
  }

  /** Whether the variable names a codec for its whole type, which is then one value. */
  static boolean hasWholeCodec(Scope scope, Variable variable) {
    return variable
        .annotation(WithCodec.class)
        .filter(named -> fits(scope, named, variable.type()))
        .isPresent();
  }

  private static boolean fits(Scope scope, Mirror withCodec, TypeMirror type) {
    return scope
        .asSupertype(withCodec.get("value", TypeMirror.class).value(), Codec.class)
        .filter(codec -> codec.getTypeArguments().size() == 1)
        .filter(
            codec -> scope.types().isSameType(codec.getTypeArguments().get(0), scope.boxed(type)))
        .isPresent();
  }

  private Optional<ValueType> read(TypeMirror declared, Variable variable, boolean outermost) {
    TypeMirror type = scope.boxed(declared);
    Scope.requireResolved(type, use);
    if (!access.checkNameable(type, use)) {
      return Optional.empty();
    }
    TypeElement element = Scope.elementOf(type).orElse(null);
    Optional<Mirror> codec =
        (outermost ? variable.annotation(WithCodec.class) : Optional.<Mirror>empty())
            .or(() -> element == null ? Optional.empty() : Mirror.find(element, WithCodec.class));
    if (codec.isPresent()) {
      return unrefined(variable, custom(codec.get(), type));
    }
    Optional<Builtin> builtin = Builtin.of(Scope.nameOf(type));
    if (builtin.isPresent()) {
      return refine(builtin.get(), variable);
    }
    if (element == null
        || !element.getTypeParameters().isEmpty()
        || Mirror.isOn(element, QueryState.class)) {
      return unsupported(declared);
    }
    if (element.getKind() == ElementKind.ENUM) {
      return unrefined(variable, enumeration(element));
    }
    Optional<String> factory =
        factory(
            element, taken -> Scope.is(taken, String.class) || Scope.is(taken, CharSequence.class));
    if (factory.isPresent() && hasOwnToString(element)) {
      return unrefined(
          variable, Optional.of(new ValueType.Parsed(ClassName.get(element), factory.get())));
    }
    if (Scope.componentsOf(element).size() == 1) {
      return unwrapped.add(element) ? wrapper(element, variable) : unsupported(declared);
    }
    return hasStringConstructor(element) && hasOwnToString(element)
        ? unrefined(variable, Optional.of(new ValueType.Parsed(ClassName.get(element), "new")))
        : unsupported(declared);
  }

  /** The JDK's own are left out: a {@code File} that a client names is seldom what is meant. */
  private boolean hasStringConstructor(TypeElement type) {
    boolean inner =
        type.getNestingKind().isNested()
            && !type.getModifiers().contains(Modifier.STATIC)
            && type.getKind() == ElementKind.CLASS;
    return !inner
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && !type.getQualifiedName().toString().startsWith("java.")
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(constructor -> constructor.getParameters().size() == 1)
            .filter(
                constructor -> Scope.is(constructor.getParameters().get(0).asType(), String.class))
            .anyMatch(access::canCall);
  }

  private Optional<ValueType> unsupported(TypeMirror type) {
    return scope.fail(
        use, ErrorCode.UNSUPPORTED_TYPE, Scope.show(type), "spelled as text", wayOut(type));
  }

  private static String wayOut(TypeMirror type) {
    String name = Scope.nameOf(type);
    if (type.getKind() == TypeKind.ARRAY) {
      return "Use one value here; only a key or a header takes an array, of single values";
    } else if (name.equals("java.util.Date") || name.equals("java.util.Calendar")) {
      return "Use LocalDate or Instant";
    } else if (name.startsWith("java.")) {
      return "Name a codec for it with @WithCodec";
    }
    boolean wide = Scope.elementOf(type).filter(e -> Scope.componentsOf(e).size() > 1).isPresent();
    return (wide
            ? "For a key each, annotate it with @QueryState. For one value, give"
            : "Make it a record of one component, give")
        + " it a static parse(String) or a String constructor, and a toString(), or name a codec with @WithCodec";
  }

  private Optional<ValueType> custom(Mirror withCodec, TypeMirror type) {
    Located<TypeMirror> named = withCodec.get("value", TypeMirror.class);
    Origin origin = scope.isSource(named.origin().element()) ? named.origin() : use;
    if (!fits(scope, withCodec, type)) {
      String wanted = "Codec<" + Scope.show(type) + ">";
      return scope.fail(
          origin, ErrorCode.INVALID_CODEC, named.value(), "it is no " + wanted, "Name one that is");
    }
    return access
        .instance(new Located<>(named.value(), origin))
        .flatMap(
            codec ->
                codec.constructible()
                    ? Optional.of(
                        new ValueType.Custom(TypeName.get(type).withoutAnnotations(), codec.type()))
                    : scope.fail(
                        origin,
                        ErrorCode.INVALID_CODEC,
                        named.value(),
                        "it cannot be constructed",
                        "Give it a public constructor with no parameters"));
  }

  private Optional<ValueType> wrapper(TypeElement record, Variable outer) {
    RecordComponentElement component = Scope.componentsOf(record).get(0);
    String name = component.getSimpleName().toString();
    // The annotations at the use come first, and so win over those of the component.
    List<Element> places = new ArrayList<>(outer.places());
    places.addAll(StateReader.members(record, name));
    Variable inner = new Variable(name, component.asType(), false, places);
    Optional<Mirror> codec =
        StateReader.members(record, name).stream()
            .flatMap(member -> Mirror.find(member, WithCodec.class).stream())
            .findFirst();
    // A factory may check more than the constructor does, so it must not be passed over.
    String maker =
        factory(record, taken -> scope.types().isSameType(taken, component.asType())).orElse("new");
    return (codec.isPresent()
            ? unrefined(inner, custom(codec.get(), scope.boxed(component.asType())))
            : read(component.asType(), inner, false))
        .map(
            value ->
                new ValueType.Wrapper(
                    ClassName.get(record),
                    maker,
                    name,
                    component.asType().getKind().isPrimitive(),
                    value));
  }

  private Optional<String> factory(TypeElement type, Predicate<TypeMirror> takes) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> FACTORIES.contains(method.getSimpleName().toString()))
        .filter(method -> method.getModifiers().contains(Modifier.STATIC) && access.canCall(method))
        .filter(method -> scope.types().isSameType(method.getReturnType(), type.asType()))
        .filter(method -> method.getParameters().size() == 1)
        .filter(method -> takes.test(method.getParameters().get(0).asType()))
        .map(method -> method.getSimpleName().toString())
        .min(Comparator.comparingInt(FACTORIES::indexOf));
  }

  /** The {@code toString} that a record gets for free is told by being final. */
  private boolean hasOwnToString(TypeElement type) {
    boolean record = type.getKind() == ElementKind.RECORD;
    return type.getKind() == ElementKind.INTERFACE
        || scope.hierarchy(type.asType()).stream()
            .filter(parent -> !Scope.is(parent, Object.class) && !Scope.is(parent, Record.class))
            .flatMap(
                parent ->
                    ElementFilter.methodsIn(parent.asElement().getEnclosedElements()).stream())
            .filter(
                method ->
                    method.getSimpleName().contentEquals("toString")
                        && method.getParameters().isEmpty())
            .anyMatch(method -> !record || !method.getModifiers().contains(Modifier.FINAL));
  }

  private Optional<ValueType> enumeration(TypeElement type) {
    List<Constant> constants = new ArrayList<>();
    Map<String, String> owners = new HashMap<>();
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() != ElementKind.ENUM_CONSTANT) {
        continue;
      }
      String name = member.getSimpleName().toString();
      Constant constant =
          Mirror.find(member, WireName.class)
              .map(wire -> new Constant(name, wire.string("value"), wire.strings("aliases"), true))
              .orElseGet(() -> new Constant(name, EnumCodec.wireName(name), List.of(), false));
      Origin origin = scope.isSource(member) ? Origin.of(member) : use;
      for (String spelling : constant.spellings()) {
        String owner = owners.putIfAbsent(spelling, name);
        if (spelling.isEmpty() || !spelling.strip().equals(spelling)) {
          return scope.fail(
              origin,
              ErrorCode.INVALID_WIRE_NAME,
              "the name of " + name + " is empty or has white space around it");
        } else if (owner != null && !owner.equals(name)) {
          return scope.fail(
              origin,
              ErrorCode.INVALID_WIRE_NAME,
              name + " is read as " + Quoting.brief(spelling) + ", and so is " + owner);
        }
      }
      constants.add(constant);
    }
    return Optional.of(new ValueType.Enumeration(ClassName.get(type), List.copyOf(constants)));
  }

  private Optional<ValueType> unrefined(Variable variable, Optional<ValueType> value) {
    refinements(variable).forEach(annotation -> scope.misplaced(annotation, appliesTo(annotation)));
    return value;
  }

  private static List<Mirror> refinements(Variable variable) {
    return variable.annotations(REFINEMENTS);
  }

  private Optional<ValueType> refine(Builtin builtin, Variable variable) {
    ValueType value = new ValueType.Plain(builtin);
    boolean refined = false;
    for (Mirror annotation : refinements(variable)) {
      ValueType narrower = refined ? null : refinedBy(annotation, builtin, variable);
      if (narrower == null) {
        scope.misplaced(
            annotation,
            refined ? "another annotation already sets the spelling" : appliesTo(annotation));
        continue;
      }
      try {
        narrower.probe();
      } catch (IllegalArgumentException e) {
        String reason = String.valueOf(e.getMessage());
        return narrower instanceof ValueType.Patterned patterned
            ? scope.fail(
                annotation.origin("value"),
                ErrorCode.INVALID_PATTERN,
                Quoting.brief(patterned.pattern()),
                reason)
            : scope.fail(annotation.origin(), ErrorCode.INVALID_BOUNDS, reason);
      }
      value = narrower;
      refined = true;
    }
    return Optional.of(value);
  }

  private @Nullable ValueType refinedBy(Mirror annotation, Builtin builtin, Variable variable) {
    return switch (annotation.simpleName()) {
      case "Range" ->
          builtin.isNumber()
              ? new ValueType.Ranged(builtin, RangeReader.read(scope, all(variable, Range.class)))
              : null;
      case "Length" ->
          builtin == Builtin.STRING
              ? new ValueType.Limited(
                  lengths(variable, "min").max().orElseThrow(),
                  lengths(variable, "max").min().orElseThrow())
              : null;
      case "DatePattern" ->
          TemporalAccessor.class.isAssignableFrom(builtin.type())
              ? new ValueType.Patterned(builtin, annotation.string("value"))
              : null;
      default -> {
        ChronoUnit unit = annotation.constant("value", ChronoUnit.class);
        yield builtin == Builtin.INSTANT
                && (unit == ChronoUnit.SECONDS || unit == ChronoUnit.MILLIS)
            ? new ValueType.Plain(
                unit == ChronoUnit.SECONDS ? Builtin.UNIX_SECONDS : Builtin.UNIX_MILLIS)
            : null;
      }
    };
  }

  /** A bound at the use cannot lift that of a wrapper's component, so all of them hold. */
  private static List<Mirror> all(Variable variable, Class<? extends Annotation> type) {
    return variable.places().stream().flatMap(place -> Mirror.find(place, type).stream()).toList();
  }

  private static IntStream lengths(Variable variable, String side) {
    return all(variable, Length.class).stream()
        .mapToInt(length -> length.get(side, Number.class).value().intValue());
  }

  private static String appliesTo(Mirror annotation) {
    return switch (annotation.simpleName()) {
      case "Range" -> "it limits a number that has no codec of its own, as @Length limits a string";
      case "Length" -> "it limits a string that has no codec of its own";
      case "DatePattern" -> "it spells a java.time date or time";
      default -> "it spells an Instant, in SECONDS or MILLIS";
    };
  }
}
