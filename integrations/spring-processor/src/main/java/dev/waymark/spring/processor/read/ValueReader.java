package dev.waymark.spring.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.spring.processor.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Knows which text Spring's default converters read as which value. */
record ValueReader(Access access, Settings settings) {
  private static final String FORMAT = "org.springframework.format.annotation.";
  private static final ClassName STRING = ClassName.get(String.class);

  /** Those that Spring takes from the query with no annotation, with their subtypes. */
  private static final Pattern SIMPLE =
      Pattern.compile(
          "java\\.(lang\\.(Enum|CharSequence|Number|Boolean|Character|Class)|util\\.(Date|TimeZone|Currency|UUID|Locale|regex\\.Pattern)|time\\.(ZoneId|temporal\\.Temporal)|net\\.(URI|URL|InetAddress)|io\\.File|nio\\.(file\\.Path|charset\\.Charset))");

  /** With these letters, a pattern's text depends on the language of the request. */
  private static final Pattern LOCALIZED = Pattern.compile("MMM|LLL|QQQ|qqq|ZZZZ|[EaBGecYwWzvO]");

  private static final Map<String, String> ISO =
      Map.of(
          "DATE",
          "yyyy-MM-dd",
          "TIME",
          "HH:mm:ss.SSSXXX",
          "DATE_TIME",
          "yyyy-MM-dd'T'HH:mm:ss.SSSXXX");

  Scope scope() {
    return access.scope();
  }

  boolean isMap(TypeMirror type) {
    return isA(type, "java.util.Map"::equals);
  }

  boolean isSimple(TypeMirror declared) {
    TypeMirror type = unwrapped(declared);
    TypeMirror one = type instanceof ArrayType array ? array.getComponentType() : type;
    return one.getKind().isPrimitive() || isA(one, SIMPLE.asMatchPredicate());
  }

  private boolean isA(TypeMirror type, Predicate<String> name) {
    return type.getKind() == TypeKind.DECLARED
        && new Hierarchy(scope(), (DeclaredType) type)
            .types().stream().map(one -> one.getQualifiedName().toString()).anyMatch(name);
  }

  /** Whether generated code can write the type as it is. */
  boolean isNameable(TypeMirror type) {
    return Scope.parts(type)
        .allMatch(
            part ->
                switch (part.getKind()) {
                  case DECLARED -> isVisible(((DeclaredType) part).asElement());
                  case ARRAY, WILDCARD -> true;
                  default -> part.getKind().isPrimitive();
                });
  }

  private boolean isVisible(Element type) {
    return access.allows(type)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isVisible(outer));
  }

  static TypeMirror unwrapped(TypeMirror type) {
    return Scope.is(type, Optional.class) && !Scope.arguments(type).isEmpty()
        ? bound(Scope.arguments(type).get(0))
        : type;
  }

  private static TypeMirror bound(TypeMirror type) {
    return type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
        ? wildcard.getExtendsBound()
        : type;
  }

  /** Reads a parameter. For a type whose converter cannot be seen, the builder takes the text. */
  Value readOrText(TypeMirror declared, List<Element> places) {
    TypeMirror type = unwrapped(declared);
    Scope.parts(type).forEach(part -> Hierarchy.await(scope(), part, places.get(0)));
    return read(type, places)
        .orElseGet(
            () -> {
              Optional<TypeMirror> element = element(type);
              ClassName name =
                  Scope.elementOf(element.orElse(type))
                      .map(ClassName::get)
                      .orElse(ClassName.get(Object.class));
              // Converters read no text as no value.
              Value text = Value.of(STRING, new ValueType.Parsed(name, "")).except("");
              return element.isPresent()
                  ? text.as(ParameterizedTypeName.get(List.class, String.class))
                  : text;
            });
  }

  /** Returns nothing if the text of the type, or of its elements, is not known. */
  Optional<Value> read(TypeMirror type, List<Element> places) {
    Optional<TypeMirror> element = element(type);
    if (element.isEmpty()) {
      return one(type, places);
    }
    // Spring reads an array of characters or of bytes by rules of its own.
    return one(element.get(), places)
        .filter(
            value ->
                isNameable(type)
                    && element.get().getKind() != TypeKind.CHAR
                    && element.get().getKind() != TypeKind.BYTE)
        .map(value -> value.as(TypeName.get(type).withoutAnnotations()));
  }

  private Optional<TypeMirror> element(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return Optional.of(array.getComponentType());
    }
    boolean many =
        Scope.nameOf(type).startsWith("java.util.") && isA(type, "java.util.Collection"::equals);
    return !many
        ? Optional.empty()
        : Optional.of(
            Scope.arguments(type).isEmpty()
                ? scope().typeOf(Object.class)
                : bound(Scope.arguments(type).get(0)));
  }

  private Optional<Value> one(TypeMirror type, List<Element> places) {
    String name = Scope.nameOf(scope().boxed(type));
    if (name.isEmpty()
        || settings.isConverted(name)
        || Merged.has(places, FORMAT + "NumberFormat")
        || Merged.has(places, FORMAT + "DurationFormat")
        || !isNameable(type)) {
      return Optional.empty();
    }
    TypeElement element = Scope.elementOf(scope().boxed(type)).orElseThrow();
    TypeName taken =
        type.getKind().isPrimitive() ? ClassName.get(element).unbox() : ClassName.get(element);
    Optional<Merged> format = Merged.find(places, FORMAT + "DateTimeFormat");
    if (element.getKind() == ElementKind.ENUM) {
      List<ValueType.Enumeration.Constant> constants =
          element.getEnclosedElements().stream()
              .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
              .map(member -> member.getSimpleName().toString())
              .map(
                  constant ->
                      new ValueType.Enumeration.Constant(constant, constant, List.of(), true))
              .toList();
      return Optional.of(
          Value.of(taken, new ValueType.Enumeration(ClassName.get(element), constants)));
    } else if (name.equals("java.util.Date")) {
      return format
          .flatMap(this::datePattern)
          .map(
              pattern ->
                  new Value(
                      taken,
                      taken,
                      new ValueType.Parsed(ClassName.get(element), ""),
                      Optional.of(pattern),
                      List.of()));
    }
    return Builtin.of(name)
        .filter(builtin -> name.startsWith("java."))
        .flatMap(builtin -> spelling(builtin, format))
        .map(spelling -> Value.of(taken, spelling))
        .map(value -> name.equals("java.util.Locale") ? value.except("und") : value);
  }

  private Optional<ValueType> spelling(Builtin builtin, Optional<Merged> format) {
    boolean patterned = builtin.name().matches("LOCAL_.*|.*_DATE_TIME|YEAR_MONTH");
    if (format.isEmpty() || !patterned) {
      return Optional.of(new ValueType.Plain(builtin));
    }
    String pattern = settings.resolve(format.get().text("pattern"));
    ValueType.Patterned own = new ValueType.Patterned(builtin, pattern);
    if (isPortable(pattern) && readsBack(own)) {
      return Optional.of(own);
    }
    // Spring tries ISO after the annotation's own format, unless that names others to try.
    return format.get().list("fallbackPatterns").isEmpty()
        ? Optional.of(new ValueType.Plain(builtin))
        : Optional.empty();
  }

  private static boolean readsBack(ValueType.Patterned type) {
    try {
      return type.probe().isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private Optional<Value.DatePattern> datePattern(Merged format) {
    String pattern = settings.resolve(format.text("pattern"));
    return pattern.isEmpty()
        ? Optional.ofNullable(ISO.get(format.text("iso")))
            .map(iso -> new Value.DatePattern(iso, true))
        : Optional.of(new Value.DatePattern(pattern, false)).filter(unused -> isPortable(pattern));
  }

  private static boolean isPortable(String pattern) {
    return !pattern.isEmpty() && !LOCALIZED.matcher(pattern.replaceAll("'[^']*'", "")).find();
  }
}
