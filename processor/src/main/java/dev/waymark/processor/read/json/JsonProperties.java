package dev.waymark.processor.read.json;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Patch;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Direction;
import dev.waymark.processor.model.JsonShape.Property;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.read.compiler.NullDefaults;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the properties of a record or a bean: their names, shapes, and whether they are sure. */
final class JsonProperties {
  private static final Pattern WORD_START = Pattern.compile("(?<=[^\\p{Lu}_])(?=\\p{Lu})");

  private final Scope scope;
  private final JsonReader reader;
  private final Map<Element, JsonShape> variables;
  private final JacksonAnnotations ofClass;
  private final Javadoc classDoc;

  JsonProperties(
      Scope scope,
      JsonReader reader,
      Map<Element, JsonShape> variables,
      JacksonAnnotations ofClass,
      Javadoc classDoc) {
    this.scope = scope;
    this.reader = reader;
    this.variables = variables;
    this.ofClass = ofClass;
    this.classDoc = classDoc;
  }

  /** Whether code, or the rest of the document, decides what is written. */
  static boolean isCustom(JacksonAnnotations annotations) {
    return annotations.has("JsonIdentityInfo", "JsonRawValue")
        || Stream.of("using", "converter", "as", "contentUsing", "contentConverter", "contentAs")
            .anyMatch(element -> !annotations.text("JsonSerialize", element).isEmpty());
  }

  JsonShape.Struct read(List<TypeElement> lineage) {
    Map<String, Property> properties = new LinkedHashMap<>();
    List<JsonShape> unwrapped = new ArrayList<>();
    Set<String> defaulted = NullDefaults.of(scope, lineage.get(0));
    Collection<JsonMember> members = JsonMember.of(lineage);
    for (JsonMember member : members) {
      JacksonAnnotations own = new JacksonAnnotations(member.places());
      Element source = member.output().or(member::setter).orElse(null);
      if (source == null
          || member.isDropped()
          || isLeftOut(own, source)
          || !reader.isInView(own.has("JsonView") ? own : inheritedViews(member, members))) {
        continue;
      }
      if (!own.has("JsonUnwrapped")) {
        name(member, own)
            .filter(name -> isListed(name, member.javaName))
            .ifPresent(
                name ->
                    properties.putIfAbsent(
                        name,
                        property(name, member, own, source, defaulted.contains(member.javaName))));
      } else if ((own.text("JsonUnwrapped", "prefix") + own.text("JsonUnwrapped", "suffix"))
              .isEmpty()
          && !isNullable(member, source)) {
        unwrapped.add(reader.shape(JsonMember.typeOf(source), variables));
      }
    }
    return new JsonShape.Struct(List.copyOf(properties.values()), List.copyOf(unwrapped));
  }

  /** The accessors of a field such as {@code isAdmin} take its view, and others the class's. */
  private JacksonAnnotations inheritedViews(JsonMember member, Collection<JsonMember> all) {
    String name = member.javaName;
    String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    List<String> prefixed = List.of("is" + capital, "m" + capital, "_" + name);
    JacksonAnnotations ofField =
        new JacksonAnnotations(
            all.stream()
                .filter(each -> prefixed.contains(each.javaName))
                .flatMap(each -> each.places().stream())
                .toList());
    boolean hasField = member.places().stream().anyMatch(each -> each.getKind().isField());
    return !hasField && ofField.has("JsonView") ? ofField : ofClass;
  }

  private static boolean isLeftOut(JacksonAnnotations own, Element source) {
    return own.has("JsonAnyGetter", "JsonAnySetter", "JsonBackReference")
        || new JacksonAnnotations(Scope.elementOf(JsonMember.typeOf(source)).stream().toList())
            .has("JsonIgnoreType");
  }

  private boolean isListed(String name, String javaName) {
    List<String> ignored = ofClass.texts("JsonIgnoreProperties", "value");
    return (ofClass.text("JsonIgnoreProperties", "allowGetters").equals("true")
            || !(ignored.contains(name) || ignored.contains(javaName)))
        && (!ofClass.has("JsonIncludeProperties")
            || ofClass.texts("JsonIncludeProperties", "value").contains(name));
  }

  /** Returns nothing under a naming strategy of the user's own. */
  private Optional<String> name(JsonMember member, JacksonAnnotations own) {
    String name = member.javaName;
    String words = WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    String derived =
        switch (ofClass.text("JsonNaming", "value")) {
          case "", "LowerCamelCaseStrategy" -> name;
          case "UpperCamelCaseStrategy" ->
              Character.toUpperCase(name.charAt(0)) + name.substring(1);
          case "LowerCaseStrategy" -> name.toLowerCase(Locale.ROOT);
          case "SnakeCaseStrategy" -> words;
          case "UpperSnakeCaseStrategy" -> words.toUpperCase(Locale.ROOT);
          case "KebabCaseStrategy" -> words.replace('_', '-');
          case "LowerDotCaseStrategy" -> words.replace('_', '.');
          default -> "";
        };
    return Stream.of(own.text("JsonGetter", "value"), own.text("JsonProperty", "value"), derived)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private Property property(
      String name, JsonMember member, JacksonAnnotations own, Element source, boolean defaulted) {
    String access = own.text("JsonProperty", "access");
    Direction direction = Direction.BOTH;
    if (access.equals("WRITE_ONLY") || member.output().isEmpty()) {
      direction = Direction.REQUESTS;
    } else if (access.equals("READ_ONLY") || member.isComputed()) {
      direction = Direction.RESPONSES;
    }

    JsonShape declared = shape(own, JsonMember.typeOf(source));
    boolean nullable = isNullable(member, source) || declared instanceof JsonShape.OrNull;
    String include = (own.has("JsonInclude") ? own : ofClass).text("JsonInclude", "value");
    boolean alwaysWritten =
        Set.of("", "ALWAYS", "USE_DEFAULTS", "NON_NULL", "NON_ABSENT").contains(include)
            && !ofClass.has("JsonAutoDetect", "JsonFilter")
            && direction != Direction.REQUESTS;
    List<Note> notes = reader.notes.of(member.places());
    boolean neverNull = notes.stream().anyMatch(Note::refusesNull);
    boolean filledIn = defaulted || own.text("JsonSetter", "nulls").equals("AS_EMPTY");
    boolean required =
        alwaysWritten
            && !Scope.is(JsonMember.typeOf(source), Patch.class)
            && (((!nullable || neverNull) && !filledIn)
                || own.text("JsonProperty", "required").equals("true"));
    JsonShape value = declared instanceof JsonShape.OrNull optional ? optional.value() : declared;
    return new Property(
        name,
        nullable && !neverNull ? value.orNull() : value,
        required,
        direction,
        doc(member, own),
        notes);
  }

  private JsonShape shape(JacksonAnnotations own, TypeMirror type) {
    if (own.text("JsonSerialize", "using").equals("ToStringSerializer")) {
      return JsonShape.string();
    }
    if (isCustom(own) || own.has("JsonTypeInfo", "JsonIgnoreProperties", "JsonIncludeProperties")) {
      return JsonShape.any();
    }
    return formatted(reader.shape(type, variables), own);
  }

  private static JsonShape formatted(JsonShape shape, JacksonAnnotations own) {
    String format = own.text("JsonFormat", "shape");
    // RFC 3339, which date-time stands for, has no place for the name of a zone.
    boolean zoned = own.texts("JsonFormat", "with").contains("WRITE_DATES_WITH_ZONE_ID");
    if (format.isEmpty() && own.text("JsonFormat", "pattern").isEmpty() && !zoned) {
      return shape;
    } else if (shape instanceof JsonShape.OrNull optional) {
      return formatted(optional.value(), own).orNull();
    }
    if (!(shape instanceof JsonShape.Scalar scalar)) {
      return JsonShape.any();
    }
    if (format.equals("STRING") || (format.isEmpty() && scalar.type().equals("string"))) {
      return JsonShape.string();
    }
    return format.startsWith("NUMBER") && scalar.format().equals("date-time")
        ? new JsonShape.Scalar("number", "")
        : JsonShape.any();
  }

  /**
   * A record's components and what is {@code @NullMarked} are taken at their word. Other beans
   * start out full of nulls, and from a class file javac may not show a type-use {@code Nullable}.
   */
  private boolean isNullable(JsonMember member, Element source) {
    if (JsonMember.typeOf(source).getKind().isPrimitive()) {
      return false;
    }
    Set<String> marks = new HashSet<>();
    for (Element place : member.places()) {
      marks.addAll(simpleNames(place.getAnnotationMirrors()));
      marks.addAll(simpleNames(JsonMember.typeOf(place).getAnnotationMirrors()));
    }
    if (marks.contains("Nullable")) {
      return true;
    } else if (!Collections.disjoint(marks, Set.of("NonNull", "Nonnull", "NotNull"))) {
      return false;
    }
    boolean trusted = requireNonNull(source.getEnclosingElement()).getKind() == ElementKind.RECORD;
    for (Element outer = source; outer != null; outer = outer.getEnclosingElement()) {
      trusted |= simpleNames(outer.getAnnotationMirrors()).contains("NullMarked");
    }
    return !trusted || !scope.isSource(source);
  }

  private static List<String> simpleNames(List<? extends AnnotationMirror> annotations) {
    return annotations.stream()
        .map(mirror -> mirror.getAnnotationType().asElement().getSimpleName().toString())
        .toList();
  }

  private String doc(JsonMember member, JacksonAnnotations own) {
    return Stream.concat(
            Stream.of(
                own.text("JsonPropertyDescription", "value"), classDoc.parameter(member.javaName)),
            member.places().stream()
                .map(place -> Objects.toString(scope.elements().getDocComment(place), "")))
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse("");
  }
}
