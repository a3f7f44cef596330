package dev.waymark.spring.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.annotation.QueryState;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.states.StateReader;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.write.java.Sources;
import dev.waymark.spring.generated.SpringUrl.ListReader;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Mapping;
import dev.waymark.spring.processor.model.Value;
import dev.waymark.spring.processor.read.Hierarchy.Member;
import dev.waymark.spring.processor.read.Hierarchy.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the parameters of one handler that Spring takes from the query. */
final class QueryReader {
  private static final String DATA = "org.springframework.data.";

  /** Spring's {@code ValueConstants.DEFAULT_NONE} starts so. */
  private static final String NO_DEFAULT = "\n\t\t\n\t\t\n";

  /** With no annotation, these come from the request itself. */
  private static final Set<String> OF_REQUEST =
      Set.of(
          "java.util.Locale",
          "java.util.TimeZone",
          "java.time.ZoneId",
          "org.springframework.http.HttpMethod");

  private final Scope scope;
  private final Settings settings;
  private final ValueReader values;
  private final BeanReader beans;
  private final Mapping mapping;
  private final Problems problems;
  private final Map<String, String> fixed = new LinkedHashMap<>();

  /** The keys that are written already, or that the mapping forbids. */
  private final Set<String> taken = new HashSet<>();

  QueryReader(
      Scope scope,
      Settings settings,
      ValueReader values,
      BeanReader beans,
      Mapping mapping,
      Problems problems) {
    this.scope = scope;
    this.settings = settings;
    this.values = values;
    this.beans = beans;
    this.mapping = mapping;
    this.problems = problems;
  }

  /** Returns the pairs that the mapping's {@code params} demand, once the handler is read. */
  Map<String, String> fixed() {
    return Collections.unmodifiableMap(fixed);
  }

  List<Input> read(Member handler, List<Member> attributes, List<Input.Variable> variables) {
    for (String condition : mapping.params()) {
      String[] halves = condition.split("=", 2);
      if (condition.startsWith("!")) {
        taken.add(condition.substring(1));
      } else if (halves.length == 2 && !halves[0].endsWith("!")) {
        fixed.put(halves[0], halves[1]);
        taken.add(halves[0]);
      }
    }
    handler.parameters().forEach(this::warnOfBypassedBinder);
    List<Parameter> parameters = new ArrayList<>(handler.parameters());
    attributes.stream()
        .flatMap(method -> method.parameters().stream())
        .filter(parameter -> parameter.annotation(Merged.BIND + "RequestParam").isPresent())
        .forEach(parameters::add);
    Map<Integer, Input> inputs = new TreeMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Optional<? extends Input> input =
          named(parameters.get(i)).filter(one -> one.keys().noneMatch(taken::contains));
      // Spring gives each map all pairs, so one map is enough to write them.
      boolean secondMap =
          input.filter(Input.Entries.class::isInstance).isPresent()
              && inputs.values().stream().anyMatch(Input.Entries.class::isInstance);
      if (input.isPresent() && !secondMap) {
        inputs.put(i, input.get());
        input.get().keys().forEach(taken::add);
      }
    }
    for (String condition : mapping.params()) {
      if (!condition.contains("=") && !condition.startsWith("!") && taken.add(condition)) {
        fixed.put(condition, "");
      }
    }
    // A bean gets the keys that are left. On other methods it is a form, and no part of a link.
    variables.forEach(variable -> taken.add(variable.key()));
    for (int i = 0;
        i < parameters.size() && (mapping.takes("GET") || mapping.takes("DELETE"));
        i++) {
      Parameter parameter = parameters.get(i);
      Optional<Input.Bean> bean =
          inputs.containsKey(i) || !Parameters.isUnclaimed(parameter)
              ? Optional.empty()
              : beans.read(parameter, taken, (type, name) -> warnOfUnread(parameter, type, name));
      if (bean.isPresent() && bean.get().keys().findAny().isPresent()) {
        inputs.put(i, bean.get());
        bean.get().keys().forEach(taken::add);
      }
    }
    return List.copyOf(inputs.values());
  }

  private void warnOfUnread(Parameter bean, TypeElement type, String property) {
    problems.warn(
        Origin.of(bean.places().get(0)),
        WarningCode.UNLINKED_HANDLER,
        "the property " + property + " of " + type.getSimpleName(),
        "Spring fills it, but it has no getter of the same type, so links leave it out",
        "Add a public get" + Sources.capitalized(property) + "()");
  }

  /** Spring's own resolvers come before the one that calls the binder of a state. */
  private void warnOfBypassedBinder(Parameter parameter) {
    for (String annotation : List.of("ModelAttribute", "RequestBody", "RequestPart")) {
      if (isState(parameter.type()) && parameter.annotation(Merged.BIND + annotation).isPresent()) {
        problems.warn(
            Origin.of(parameter.places().get(0)),
            WarningCode.UNENFORCED_CONSTRAINT,
            "the bounds and defaults of the state %s, since Spring binds a @%s by its own rules"
                .formatted(parameter.name(), annotation),
            "Remove the annotation to read the state from the query, or take a type that is no @QueryState");
      }
    }
  }

  private static boolean isState(TypeMirror type) {
    return Scope.elementOf(type).filter(found -> Mirror.isOn(found, QueryState.class)).isPresent();
  }

  /** Reads any parameter but a bean. */
  private Optional<? extends Input> named(Parameter parameter) {
    Optional<Merged> annotation = parameter.annotation(Merged.BIND + "RequestParam");
    if (annotation.isEmpty()
        && (!Parameters.isUnclaimed(parameter)
            || settings.isIgnored(Scope.nameOf(parameter.type()))
            || parameter.annotation(Merged.BIND + "ModelAttribute").isPresent())) {
      return Optional.empty();
    }
    TypeMirror type = parameter.type();
    Scope.parts(type).forEach(part -> Hierarchy.await(scope, part, parameter.places().get(0)));
    if (Scope.parts(type)
        .map(Scope::nameOf)
        .anyMatch(
            name ->
                name.matches(
                    "(org\\.springframework|jakarta|javax)\\..*\\.(MultipartFile|\\w*Part)"))) {
      return Optional.empty();
    } else if (annotation.isPresent()) {
      return Optional.of(
          values.isMap(type) && annotation.get().text("name").isEmpty()
              ? entries(parameter)
              : key(parameter, annotation));
    } else if (Scope.nameOf(type).matches(DATA + "domain.(Pageable|Sort)")) {
      return Optional.of(paging(parameter));
    } else if (isState(type)) {
      return Optional.of(state(parameter));
    }
    return values.isSimple(type) && !OF_REQUEST.contains(Scope.nameOf(type))
        ? Optional.of(key(parameter, annotation))
        : Optional.empty();
  }

  private Input key(Parameter parameter, Optional<Merged> annotation) {
    String key = Parameters.key(parameter, annotation, values);
    Value value = values.readOrText(parameter.type(), parameter.places());
    Optional<String> defaultText =
        annotation
            .map(found -> found.text("defaultValue"))
            .filter(text -> !text.startsWith(NO_DEFAULT));
    boolean required = defaultText.isEmpty() && !Parameters.isOptional(parameter, annotation);
    TypeKind kind = parameter.type().getKind();
    if (defaultText.isEmpty()
        && !required
        && kind.isPrimitive()
        && kind != TypeKind.BOOLEAN
        && !mapping.params().contains(key)) {
      problems.warn(
          Origin.of(parameter.places().get(0)),
          WarningCode.FAILING_HANDLER,
          "a request without " + key,
          "it cannot put null into a primitive",
          "Write @RequestParam, with a defaultValue if it may be absent, or use "
              + value.element());
      required = true;
    }
    boolean replacesEmpty = defaultText.filter(text -> !text.isEmpty()).isPresent();
    if (replacesEmpty && value.equals(Value.TEXT)) {
      value = value.except("");
    }
    for (String condition : mapping.params()) {
      value =
          condition.startsWith(key + "!=")
              ? value.except(condition.substring(key.length() + 2))
              : value;
    }
    return new Input.Key(
        Parameters.hasName(parameter, scope) ? parameter.name() : key,
        key,
        value,
        required || mapping.params().contains(key),
        defaultText.filter(text -> !text.contains("${") && !text.contains("#{")),
        replacesEmpty ? ListReader.DEFAULTED : ListReader.PARAMETER);
  }

  private Input entries(Parameter parameter) {
    boolean multiple = Scope.nameOf(parameter.type()).endsWith("MultiValueMap");
    TypeName text = ClassName.get(String.class);
    return new Input.Entries(
        parameter.name(),
        ParameterizedTypeName.get(
            ClassName.get(Map.class),
            text,
            multiple ? ParameterizedTypeName.get(List.class, String.class) : text),
        multiple);
  }

  private Input paging(Parameter parameter) {
    String pageable = "spring.data.web.pageable.";
    Optional<String> qualifier =
        parameter
            .annotation("org.springframework.beans.factory.annotation.Qualifier")
            .map(found -> found.text("value"))
            .filter(name -> !name.isEmpty());
    String prefix =
        settings.property(pageable + "prefix", "")
            + qualifier
                .map(name -> name + settings.property(pageable + "qualifier-delimiter", "_"))
                .orElse("");
    boolean sorts =
        Stream.of("PageableDefault", "SortDefault")
                .flatMap(name -> parameter.annotation(DATA + "web." + name).stream())
                .anyMatch(found -> !found.list("sort").isEmpty())
            || parameter.annotation(DATA + "web.SortDefault.SortDefaults").isPresent();
    return new Input.Paging(
        parameter.name(),
        Scope.nameOf(parameter.type()).endsWith("Pageable"),
        prefix + settings.property(pageable + "page-parameter", "page"),
        prefix + settings.property(pageable + "size-parameter", "size"),
        qualifier.map(name -> name + "_").orElse("")
            + settings.property("spring.data.web.sort.sort-parameter", "sort"),
        Boolean.parseBoolean(settings.property(pageable + "one-indexed-parameters", "false"))
            ? 1
            : 0,
        Integer.parseInt(settings.property(pageable + "max-page-size", "2000").strip()),
        sorts);
  }

  private Input state(Parameter parameter) {
    Origin origin = Origin.of(parameter.places().get(0));
    StateModel state =
        StateReader.read(scope, Scope.elementOf(parameter.type()).orElseThrow(), origin)
            .filter(model -> scope.problems().count() == 0 && values.isNameable(parameter.type()))
            .orElseThrow(
                () ->
                    new UnlinkableException(
                        "the state " + parameter.name() + " has no binder that it can use",
                        "Compile the state with Waymark's processor, and make it public"));
    return new Input.State(new FieldModel.Nested(parameter.name(), "", List.of(), origin, state));
  }
}
