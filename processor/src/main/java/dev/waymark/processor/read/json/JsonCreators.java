package dev.waymark.processor.read.json;

import dev.waymark.processor.read.compiler.Kotlin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells how Jackson makes the objects of a class. */
public final class JsonCreators {
  private final Scope scope;
  private final TypeElement type;

  JsonCreators(Scope scope, TypeElement type) {
    this.scope = scope;
    this.type = type;
  }

  public static boolean isCreator(Element member) {
    return has(member, "JsonCreator") && !mode(member).equals("DISABLED");
  }

  /** Returns the class that {@code @JsonDeserialize} names as the builder of this one. */
  public static Optional<TypeElement> builderOf(TypeElement type) {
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
      reason = "Jackson does not call this constructor for a subclass";
    } else {
      return Optional.empty();
    }
    return Optional.of(reason + ", so the bound belongs on the field");
  }

  private boolean isBean() {
    JacksonAnnotations own = new JacksonAnnotations(List.of(type));
    return Stream.of("builder", "as").allMatch(way -> own.text("JsonDeserialize", way).isEmpty())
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
      return namesProperties(constructor);
    }
    if (Mirror.isOn(type, "kotlin.Metadata")) {
      return !Kotlin.isSecondary(constructor);
    }
    return type.getKind() == ElementKind.RECORD
        ? isCanonical(parameters) && !new JacksonAnnotations(members).has("JsonValue")
        : all.size() == 1 && parameters.size() > 1;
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
