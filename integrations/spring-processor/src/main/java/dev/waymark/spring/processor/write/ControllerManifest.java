package dev.waymark.spring.processor.write;

import static dev.waymark.processor.write.manifest.FactWriter.quoted;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.manifest.FactWriter;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Mapping;
import dev.waymark.spring.processor.model.Value;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes what the URL contract knows of a controller. The contract joins the manifests of a
 * module's controllers into one application.
 */
public final class ControllerManifest {
  /** The methods that are promised for a mapping that names none. */
  private static final List<String> ANY = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

  private final ControllerModel controller;
  private final FactWriter facts = new FactWriter();

  private ControllerManifest(ControllerModel controller) {
    this.controller = controller;
  }

  /** Writes a route for each path and method of each handler. */
  public static void write(ControllerModel controller, ClassName links, Output output) {
    ControllerManifest manifest = new ControllerManifest(controller);
    FactWriter facts = manifest.facts;
    facts.needFormat2();
    facts.line("app spring-controllers");
    facts.line("dialect spring");
    facts.line("trailing-slash strict");
    facts.line("router", quoted(links.canonicalName()));
    facts.line("controller", quoted(controller.type().name().reflectionName()));
    Set<String> subjects = new HashSet<>();
    // A handler that names a method gets its requests before one that takes any.
    for (Handler handler :
        controller.handlers().stream()
            .sorted(Comparator.comparing(one -> one.mapping().methods().isEmpty()))
            .toList()) {
      Mapping mapping = handler.mapping();
      String conditions =
          mapping.conditions().stream().map(one -> "[" + one + "]").collect(joining());
      for (MappingPattern pattern : handler.patterns()) {
        for (String method : mapping.methods().isEmpty() ? ANY : mapping.methods()) {
          String subject = quoted(pattern.text()) + " " + quoted(method + conditions);
          if (!method.equals("TRACE") && subjects.add(subject)) {
            manifest.route(subject, handler, pattern, method);
          }
        }
      }
    }
    facts.write(links.canonicalName(), output);
  }

  private void route(String subject, Handler handler, MappingPattern pattern, String method) {
    facts.line(subject);
    facts.line(
        subject, "handler", quoted(controller.type().name().simpleName() + "." + handler.method()));
    facts.flag(subject, "any-method", handler.mapping().methods().isEmpty());
    handler.mapping().params().stream()
        .filter(one -> !one.matches("!.*|[^=]*!=.*"))
        .forEach(one -> facts.line(subject, "requires-param", quoted(one)));
    handler.mapping().headers().stream()
        .filter(one -> !one.matches("!.*|[^=]*!=.*"))
        .forEach(one -> facts.line(subject, "requires-header", quoted(one)));
    for (MappingPattern.Part part : pattern.variables()) {
      Value value =
          handler
              .variable(part.text())
              .map(Input.Variable::value)
              .filter(one -> !one.isMany())
              .orElse(Value.TEXT);
      facts.type(subject + " " + quoted("{" + part.text() + "}"), value.spelling());
    }
    // A map takes what no other key does, and so it comes last.
    handler.inputs().stream()
        .filter(
            input ->
                !(input instanceof Input.Bean) || method.equals("GET") || method.equals("DELETE"))
        .sorted(Comparator.comparing(Input.Entries.class::isInstance))
        .forEach(input -> input(subject, input, true));
  }

  private void input(String subject, Input input, boolean mayBeRequired) {
    if (input instanceof Input.Key key) {
      key(subject, key.key(), key.value(), mayBeRequired && key.required(), key.defaultText());
    } else if (input instanceof Input.Bean bean) {
      bean.properties()
          .forEach(
              one ->
                  input(
                      subject, one.input(), mayBeRequired && !(one.input() instanceof Input.Bean)));
    } else if (input instanceof Input.Indexed map) {
      map(subject, map.key() + "[", map.value());
    } else if (input instanceof Input.Entries) {
      map(subject, "", Value.TEXT);
    } else if (input instanceof Input.Paging paging) {
      if (paging.paged()) {
        Value number = Value.of(TypeName.INT, new ValueType.Plain(Builtin.INT));
        key(
            subject,
            paging.page(),
            number,
            false,
            Optional.of(Integer.toString(paging.firstPage())));
        key(subject, paging.size(), number, false, Optional.empty());
      }
      key(
          subject,
          paging.sort(),
          Value.TEXT.as(ParameterizedTypeName.get(List.class, String.class)),
          false,
          Optional.empty());
    } else if (input instanceof Input.State state) {
      facts.keys(subject, "?", List.of(state.field()));
      state.keys().forEach(key -> facts.line(subject, quoted("?" + key), "in-state"));
    }
  }

  private void key(
      String subject, String key, Value value, boolean required, Optional<String> defaultText) {
    facts.keys(
        subject, "?", List.of(value.field(key, controller.type().origin(), required, defaultText)));
  }

  private void map(String route, String prefix, Value value) {
    String subject = route + " " + quoted("?" + prefix);
    facts.line(subject, "map");
    facts.type(subject, value.spelling());
  }
}
