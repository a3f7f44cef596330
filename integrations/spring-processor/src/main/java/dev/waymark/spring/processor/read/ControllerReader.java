package dev.waymark.spring.processor.read;

import com.palantir.javapoet.ClassName;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.compiler.UnresolvedException;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Mapping;
import dev.waymark.spring.processor.read.Hierarchy.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads the handlers of a class. One that cannot be read costs no other its link. */
public final class ControllerReader {
  private final Scope scope;
  private final Settings settings;
  private final TypeElement type;
  private final Problems problems;
  private final ValueReader values;
  private final BeanReader beans;

  /** Takes the list that gets the warnings. */
  public ControllerReader(
      Scope scope, Settings settings, TypeElement type, boolean firstRound, Problems problems) {
    this.scope = scope;
    this.settings = settings;
    this.type = type;
    this.problems = problems;
    this.values = new ValueReader(Access.beside(scope, type), settings);
    this.beans = new BeanReader(Access.beside(scope, type), values, firstRound);
  }

  /** Returns nothing unless the class is a controller with a handler. */
  public Optional<ControllerModel> read() {
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.empty();
    }
    Hierarchy hierarchy = new Hierarchy(scope, (DeclaredType) type.asType());
    if (!Merged.has(hierarchy.types(), "org.springframework.stereotype.Controller")) {
      return Optional.empty();
    }
    List<Member> methods = hierarchy.methods();
    List<Member> attributes =
        methods.stream()
            .filter(
                method ->
                    Merged.has(method.declarations(), Merged.BIND + "ModelAttribute")
                        && Mappings.find(method.declarations()).isEmpty())
            .toList();
    Mapping outer = Mappings.find(hierarchy.types()).orElse(Mapping.NONE);
    List<Handler> handlers = new ArrayList<>();
    for (Member method : methods) {
      Mappings.find(method.declarations())
          .flatMap(
              inner ->
                  tried(method, () -> Mappings.combine(prefix(hierarchy), outer, inner, settings)))
          .ifPresent(mapping -> handlers.add(handler(method, mapping, attributes)));
    }
    TypeModel model = new TypeModel(ClassName.get(type), true, "", Origin.of(type));
    return handlers.isEmpty()
        ? Optional.empty()
        : tried(
            type,
            type.getSimpleName(),
            () -> new ControllerModel(model, List.copyOf(handlers), settings.refusedInPaths()));
  }

  private String prefix(Hierarchy hierarchy) {
    return settings.prefixes().entrySet().stream()
        .filter(
            rule ->
                rule.getKey().equals("*")
                    || type.getQualifiedName().toString().startsWith(rule.getKey() + ".")
                    || hierarchy.includes(rule.getKey())
                    || Merged.has(hierarchy.types(), rule.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  private Handler handler(Member method, Mapping mapping, List<Member> attributes) {
    List<MappingPattern> patterns = new ArrayList<>();
    String subject = (mapping.paths().size() > 1 ? "one path of " : "") + nameOf(method);
    for (String text : mapping.paths()) {
      tried(method.element(), subject, () -> pattern(text)).ifPresent(patterns::add);
    }
    Optional<PathReader> path =
        tried(method, () -> new PathReader(values, beans, method, attributes));
    List<MappingPattern> usable =
        path.map(reader -> reader.usable(patterns, problems)).orElse(List.of());
    QueryReader query = new QueryReader(scope, settings, values, beans, mapping, problems);
    Optional<List<Input>> inputs =
        path.flatMap(
            reader ->
                tried(
                    method,
                    () -> {
                      List<Input.Variable> variables =
                          reader.variables(usable.isEmpty() ? patterns : usable);
                      return Stream.<Input>concat(
                              variables.stream(),
                              query.read(method, attributes, variables).stream())
                          .toList();
                    }));
    boolean form =
        !mapping.takes("GET")
            && Stream.of("POST", "PUT", "PATCH").anyMatch(mapping::takes)
            && method.parameters().stream()
                .noneMatch(one -> one.annotation(Merged.BIND + "RequestBody").isPresent())
            && mapping.params().stream().allMatch(condition -> condition.matches("[^!]*=.*"));
    return new Handler(
        method.name(),
        method.type().getParameterTypes().stream()
            .map(
                one ->
                    Scope.elementOf(one)
                        .map(element -> element.getSimpleName().toString())
                        .orElse(one.getKind().name().toLowerCase(Locale.ROOT)))
            .toList(),
        Origin.of(method.element()),
        scope.elements().isDeprecated(method.element()),
        mapping,
        List.copyOf(patterns),
        inputs.isPresent() ? usable : List.of(),
        inputs.orElse(List.of()),
        query.fixed(),
        form);
  }

  private static MappingPattern pattern(String path) {
    try {
      MappingPattern pattern = new MappingPattern(path);
      // No client sends these as they are, and a link that starts with two slashes leaves the site.
      if (path.replaceAll("\\{[^}]*}", "x").matches("(?s).*(//|/\\.\\.?(/|$)).*")) {
        throw new IllegalArgumentException("it has an empty segment or a dot segment");
      }
      return pattern;
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UnlinkableException(
          "in the path " + Quoting.brief(path) + ", " + reason, "Change the path");
    }
  }

  private String nameOf(Member method) {
    return type.getSimpleName() + "." + method.name();
  }

  private <T> Optional<T> tried(Member method, Supplier<T> step) {
    return tried(method.element(), nameOf(method), step);
  }

  private <T> Optional<T> tried(Element place, CharSequence name, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (NotYetException | UnresolvedException e) {
      throw e;
    } catch (UnlinkableException e) {
      problems.warn(Origin.of(place), WarningCode.UNLINKED_HANDLER, name, e.reason, e.fix);
    } catch (RuntimeException e) {
      problems.warn(
          Origin.of(place),
          WarningCode.UNLINKED_HANDLER,
          name,
          "Waymark failed with " + e,
          "Please report this");
    }
    return Optional.empty();
  }
}
