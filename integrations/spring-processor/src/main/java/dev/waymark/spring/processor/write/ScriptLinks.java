package dev.waymark.spring.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.Patterns;
import dev.waymark.processor.write.typescript.ModuleDraft;
import dev.waymark.processor.write.typescript.TypeScriptWriter;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.internal.MappingPattern.Kind;
import dev.waymark.spring.internal.MappingPattern.Part;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the browser module of a controller: a table for each builder, and its declarations. */
public final class ScriptLinks {
  private static final String ORDERS =
      "readonly { readonly property: string; readonly direction?: \"asc\" | \"desc\"; readonly ignoreCase?: boolean }[]";
  private static final Gson JSON = new Gson();

  private final ControllerModel controller;
  private final ModuleDraft draft;

  private ScriptLinks(ControllerModel controller) {
    this.controller = controller;
    this.draft = new ModuleDraft(controller.type());
  }

  /** Writes nothing unless the option asks for browser modules. */
  public static void write(
      ControllerModel controller,
      List<Builder> builders,
      String suffix,
      TypeScriptWriter writer,
      Output output) {
    if (!writer.isOn()) {
      return;
    }
    ScriptLinks links = new ScriptLinks(controller);
    String name = ModuleDraft.identifier(controller.type().generated(suffix).simpleName());
    StringBuilder code =
        new StringBuilder(support() + "\nexport const " + name + " = Object.freeze({\n");
    StringBuilder types = new StringBuilder("\nexport declare const " + name + ": {\n");
    StringBuilder fluents = new StringBuilder();
    for (Builder builder : builders) {
      Handler handler = builder.handler();
      Map<Input, String> names = builder.parameterNames();
      String property = ModuleDraft.property(builder.uniqueName());
      code.append("  " + property + ": " + links.link(handler) + ",\n");
      types.append(
          "  "
              + ModuleDraft.comment(
                  "`" + handler.summary() + "`" + (handler.deprecated() ? " @deprecated" : "")));
      String action =
          handler.form() ? "(" + links.parameters(handler.variables(), names) + "): string; " : "";
      types.append(
          "  readonly "
              + property
              + ": { "
              + action
              + "("
              + links.parameters(handler.inputs(), names)
              + "): string };\n");
      if (builder.isFluent()) {
        String fluent = BuilderNames.fluentName(builder, builders);
        String type = ModuleDraft.identifier(name + "_" + fluent);
        List<Input> required = handler.inputs().stream().filter(Input::required).toList();
        String methods =
            handler.inputs().stream()
                .map(input -> input.required() ? "null" : JSON.toJson(names.get(input)))
                .collect(joining(", "));
        code.append(
            "  "
                + ModuleDraft.property(fluent)
                + ": springBuilder((...values) => "
                + name
                + "["
                + JSON.toJson(builder.uniqueName())
                + "](...values), ["
                + methods
                + "]),\n");
        types.append(
            "  readonly "
                + ModuleDraft.property(fluent)
                + ": ("
                + links.parameters(required, names)
                + ") => "
                + type
                + ";\n");
        fluents.append("\nexport interface " + type + " {\n");
        names.forEach(
            (input, method) ->
                fluents.append(
                    input.required()
                        ? ""
                        : "  readonly "
                            + ModuleDraft.property(method)
                            + ": (value: "
                            + links.type(input)
                            + " | null | undefined) => "
                            + type
                            + ";\n"));
        fluents.append("  readonly build: () => string;\n}\n");
      }
    }
    links.draft.write(writer, suffix, code + "});\n", types + "};\n" + fluents, output);
  }

  private String link(Handler handler) {
    List<Map<String, Object>> paths = new ArrayList<>();
    for (MappingPattern pattern : handler.linked()) {
      Map<String, Object> path = path(pattern);
      path.put(
          "rivals",
          controller.rivals(handler, pattern).stream()
              .filter(ScriptLinks::isPortable)
              .map(ScriptLinks::path)
              .toList());
      paths.add(path);
    }
    List<List<Object>> siblings =
        controller.siblings(handler).stream()
            .filter(sibling -> isPortable(sibling.path()))
            .map(sibling -> List.<Object>of(path(sibling.path()), sibling.params()))
            .toList();
    return "springLink({\n    refused: "
        + JSON.toJson(controller.refusedInPaths())
        + ",\n    form: "
        + handler.form()
        + ",\n    paths: "
        + JSON.toJson(paths)
        + (siblings.isEmpty() ? "" : ",\n    siblings: " + JSON.toJson(siblings))
        + ",\n    fixed: "
        + JSON.toJson(
            handler.fixed().entrySet().stream()
                .map(pair -> List.of(pair.getKey(), pair.getValue()))
                .toList())
        + handler.inputs().stream()
            .map(input -> "      " + input(handler, input, input.required()) + ",\n")
            .collect(joining("", ",\n    inputs: [\n", "    ],\n  })"));
  }

  /** A regex that only Java reads is left for the server to check. */
  private static boolean isPortable(MappingPattern pattern) {
    return pattern.variables().stream().allMatch(part -> Patterns.whole(part.regex()).isPresent());
  }

  private static Map<String, Object> path(MappingPattern pattern) {
    Map<String, Object> path = new LinkedHashMap<>();
    path.put(
        "segments",
        pattern.segments().stream()
            .limit(pattern.fixedSize())
            .map(segment -> segment.stream().map(ScriptLinks::part).toList())
            .toList());
    if (pattern.isOpen()) {
      path.put("rest", pattern.segments().get(pattern.fixedSize()).get(0).text());
    }
    return path;
  }

  private static Map<String, String> part(Part part) {
    Map<String, String> members = new LinkedHashMap<>();
    if (part.kind() == Kind.LITERAL) {
      members.put("text", part.text());
      members.put("escaped", MappingPattern.escape(part.text()));
    } else {
      members.put("name", part.text());
      Patterns.whole(part.regex())
          .filter(unused -> !part.regex().isEmpty())
          .ifPresent(whole -> members.put("pattern", whole.substring(1, whole.length() - 1)));
    }
    return members;
  }

  private String input(Handler handler, Input input, boolean required) {
    String rest;
    if (input instanceof Input.Variable variable) {
      rest =
          "\"path\", joined: "
              + variable.value().isMany()
              + value(variable.key(), variable.value());
    } else if (input instanceof Input.Key key) {
      rest =
          (key.value().isMany() ? "\"list\", reader: \"" + key.reader() + "\"" : "\"one\"")
              + value(key.key(), key.value());
    } else if (input instanceof Input.Indexed map) {
      rest = "\"indexed\"" + value(map.key(), map.value());
    } else if (input instanceof Input.Entries entries) {
      rest =
          "\"entries\", multiple: "
              + entries.multiple()
              + ", taken: "
              + JSON.toJson(LinkBody.takenKeys(handler));
    } else if (input instanceof Input.Bean bean) {
      rest =
          properties(bean)
              .map(one -> input(handler, one, isNeeded(one)))
              .collect(joining(", ", "\"bean\", properties: [", "]"));
    } else if (input instanceof Input.Paging paging) {
      rest =
          (paging.paged() ? "\"pageable\"" : "\"sort\"")
              + ", page: "
              + JSON.toJson(paging.page())
              + ", size: "
              + JSON.toJson(paging.size())
              + ", sort: "
              + JSON.toJson(paging.sort())
              + ", firstPage: "
              + paging.firstPage()
              + ", maxSize: "
              + paging.maxSize()
              + ", sortsByDefault: "
              + paging.sortsByDefault();
    } else {
      rest = "\"state\", field: { " + draft.field(((Input.State) input).field()) + " }";
    }
    return "{ name: "
        + JSON.toJson(input.name())
        + (required ? ", required: true" : "")
        + ", kind: "
        + rest
        + " }";
  }

  private String value(String key, Value value) {
    // Waymark's own codec of an enum forgives case, and Spring does not.
    String codec =
        value.spelling() instanceof ValueType.Enumeration enumeration
            ? enumeration.constants().stream()
                .map(constant -> JSON.toJson(constant.wireName()))
                .collect(joining(", ", "springEnum(", ")"))
            : draft.codec(value.spelling());
    return ", key: "
        + JSON.toJson(key)
        + ", codec: "
        + codec
        + (value.misread().isEmpty() ? "" : ", misread: " + JSON.toJson(value.misread()));
  }

  private static Stream<Input> properties(Input.Bean bean) {
    return bean.properties().stream()
        .map(Input.Property::input)
        .filter(one -> !(one instanceof Input.Unwritable));
  }

  private static boolean isNeeded(Input property) {
    return property.required() && !(property instanceof Input.Bean);
  }

  private String parameters(List<? extends Input> inputs, Map<Input, String> names) {
    return ModuleDraft.parameters(
        inputs.stream()
            .map(
                input ->
                    new ModuleDraft.Parameter(
                        requireNonNull(names.get(input)),
                        type(input) + (input.required() ? "" : " | null"),
                        input.required()))
            .toList());
  }

  private String type(Input input) {
    if (input instanceof Input.Valued valued) {
      return type(valued.value());
    } else if (input instanceof Input.Indexed map) {
      return "{ readonly [key: string]: " + type(map.value()) + " }";
    } else if (input instanceof Input.Entries entries) {
      return "{ readonly [key: string]: "
          + (entries.multiple() ? "readonly string[]" : "string")
          + " }";
    } else if (input instanceof Input.Bean bean) {
      return properties(bean)
          .map(
              one ->
                  "readonly "
                      + ModuleDraft.property(one.name())
                      + (isNeeded(one) ? ": " + type(one) : "?: " + type(one) + " | null"))
          .collect(joining("; ", "{ ", " }"));
    } else if (input instanceof Input.Paging paging) {
      return paging.paged()
          ? "{ readonly page: number; readonly size: number; readonly sort?: " + ORDERS + " }"
          : ORDERS;
    }
    return draft.type(((Input.State) input).field());
  }

  private String type(Value value) {
    return draft.type(value.field("value", controller.type().origin(), true, Optional.empty()));
  }

  private static String support() {
    try (InputStream in =
        requireNonNull(
            ScriptLinks.class.getResourceAsStream("/dev/waymark/spring/processor/spring.js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
