package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonTypes.Use;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.write.openapi.Prose;
import dev.waymark.processor.write.typescript.Typings.Argument;
import dev.waymark.processor.write.typescript.Typings.Direction;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@code .d.ts} file of clients. */
final class ClientTypings {
  private final ClientContents contents;
  private final Typings links;
  private final JsonTypings json;

  ClientTypings(ClientContents contents) {
    this.contents = contents;
    this.links = new Typings(contents.links, Contents.INPUT);
    this.json = new JsonTypings(contents);
  }

  String text() {
    StringBuilder out = new StringBuilder(links.inputs()).append(json.definitions());
    contents.links.routes().forEach(type -> out.append(client(type)));
    return out.append('\n')
        .append(Syntax.comment("The JSON of an error."))
        .append("export type ErrorBody = ")
        .append(contents.errors.map(this::errorBody).orElse("unknown"))
        .append(";\n\n")
        .append(Support.clientTypings())
        .toString();
  }

  private String errorBody(ErrorSettings errors) {
    return errors
        .format()
        .map(format -> json.of(Use.of(format.body()), Direction.READ))
        .orElse("Problem");
  }

  private String client(RouteClass type) {
    String name = contents.clientName(type);
    return "\n"
        + Syntax.comment("Calls the routes of `" + type.type().shortName() + "` on a server.")
        + Calls.of(type).stream()
            .map(this::method)
            .collect(joining("", "export interface " + name + " {\n", "}\n"))
        + "\nexport declare const %s: new (options?: ClientOptions) => %1$s;\n".formatted(name);
  }

  private String method(RouteModel route) {
    List<Argument> arguments = new ArrayList<>();
    Calls.arguments(route).forEach(parameter -> arguments.add(argument(parameter)));
    boolean events = Calls.kind(route) == ResultModel.Kind.EVENTS;
    arguments.add(new Argument("options", events ? "EventsOptions" : "CallOptions", false));
    String prose = Prose.markdown(Javadoc.parse(route.doc()).body());
    return "  %s  readonly %s: (%s) => globalThis.Promise<%s>;\n"
        .formatted(
            Syntax.comment(
                ("`" + route.summary() + "` " + prose).strip()
                    + (route.deprecated() ? " @deprecated" : "")),
            Syntax.property(route.name().value()),
            Typings.parameters(arguments),
            result(route) + (route.result().mayBeAbsent() ? " | null" : ""));
  }

  private Argument argument(ParameterModel parameter) {
    String name = parameter.javaName();
    if (parameter instanceof FromForm form) {
      String state = contents.links.name(form.state().type().name()) + Contents.INPUT;
      return new Argument(name, state + " | globalThis.FormData", true);
    } else if (parameter instanceof FromBody body) {
      return switch (body.format()) {
        case TEXT -> new Argument(name, "string", !body.optional());
        case BYTES, STREAM ->
            new Argument(
                name,
                "Blob | globalThis.ArrayBuffer | globalThis.ArrayBufferView",
                !body.optional());
        case JSON ->
            new Argument(name, json.of(body.content(), Direction.WRITTEN), !body.optional());
      };
    }
    return links.argument(parameter);
  }

  private String result(RouteModel route) {
    ResultModel result = route.result();
    Outcomes outcomes = result.outcomes();
    ResultModel.Kind kind = Calls.kind(route);
    if (!outcomes.cases().isEmpty()) {
      return outcomes.cases().stream()
          .map(
              each -> {
                boolean sent = kind == ResultModel.Kind.JSON && each.hasBody();
                String value =
                    sent ? json.of(route.answering(each.type()), Direction.READ) : "undefined";
                return "Result<" + value + ", " + each.status() + ">";
              })
          .collect(joining(" | "));
    }
    String value =
        switch (kind) {
          case NOTHING -> outcomes.withHeaders() || result.mayBeAbsent() ? "undefined" : "void";
          case TEXT, LINK -> "string";
          case JSON -> json.of(route.answering(result.type()), Direction.READ);
          case RESPONSE, WEB_SOCKET -> "globalThis.Response";
          case EVENTS ->
              result
                  .jsonTypes()
                  .map(type -> "Events<" + json.of(route.answering(type), Direction.READ) + ">")
                  .findAny()
                  .orElse("Events<string>");
        };
    return outcomes.withHeaders() ? "Result<" + value + ">" : value;
  }
}
